# cmake -B build -DCMAKE_PREFIX_PATH=PREFIX, or -DHAUNCH_SOURCE=CHECKOUT to build haunch along with it.
cmake_minimum_required(VERSION 3.16)
project(sweep LANGUAGES CXX)

if(HAUNCH_SOURCE)
  add_subdirectory("${HAUNCH_SOURCE}" haunch)
else()
  find_package(haunch 0.1 REQUIRED)
endif()

add_executable(sweep sweep.cpp)
target_compile_features(sweep PRIVATE cxx_std_11)
target_link_libraries(sweep PRIVATE haunch::haunch)
