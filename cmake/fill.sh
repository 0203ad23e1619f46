#!/bin/sh
# fill.sh VERSION SOVERSION PREFIX LIBDIR INCLUDEDIR TEMPLATE: prints the template filled in.
# Make's own functions split a path at its spaces.
set -eu
template=$6

escaped() {
    case $1 in /*) path=$1 ;; *) path=$PWD/$1 ;; esac
    # First for the file's own syntax, and then for the replacement below.
    case $template in *.pc.in) special='[[:space:]#"'"'"'\\]' ;; *) special='["$\\]' ;; esac
    printf '%s\n' "$path" | sed -e "s/$special/\\\\&/g" -e 's/[\\&|]/\\&/g'
}

sed -e "s|@VERSION@|$1|g; s|@SOVERSION@|$2|g; s|@PREFIX@|$(escaped "$3")|g" \
    -e "s|@LIBDIR@|$(escaped "$4")|g; s|@INCLUDEDIR@|$(escaped "$5")|g" "$template"
