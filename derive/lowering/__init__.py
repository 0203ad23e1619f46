"""From mechanics to arithmetic: tracing, specialising, stable forms and quadrature."""
