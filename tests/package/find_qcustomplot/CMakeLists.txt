# Stands in for a system without Debian's CMake package: with Fedora's pkg-config file, or with vcpkg's folders.
cmake_minimum_required(VERSION 3.21)
project(FindQCustomPlot LANGUAGES CXX)
find_package(Qt6 REQUIRED COMPONENTS Widgets PrintSupport)

set(prefix ${PROJECT_BINARY_DIR}/prefix)
set(library ${prefix}/lib/${CMAKE_STATIC_LIBRARY_PREFIX}${NAME}${CMAKE_STATIC_LIBRARY_SUFFIX})
file(WRITE ${library} "")
file(WRITE ${prefix}/include/qcustomplot.h "")
if(NAME STREQUAL "qcustomplot-qt6")
    file(WRITE ${prefix}/lib/pkgconfig/${NAME}.pc
        "Name: ${NAME}\nDescription:\nVersion: 2.1.1\nCflags: -I${prefix}/include\nLibs: -L${prefix}/lib -l${NAME}\n")
endif()
set(CMAKE_PREFIX_PATH ${prefix})
set(CMAKE_DISABLE_FIND_PACKAGE_QCustomPlotQt6 ON)
set(CMAKE_MODULE_PATH ${PROJECT_SOURCE_DIR}/../../../resources/cmake)
find_package(QCustomPlot REQUIRED)

get_target_property(linked ${QCustomPlot_TARGET} INTERFACE_LINK_LIBRARIES)
get_target_property(included ${QCustomPlot_TARGET} INTERFACE_INCLUDE_DIRECTORIES)
if(NOT linked STREQUAL library OR NOT included STREQUAL "${prefix}/include")
    message(FATAL_ERROR "It found ${linked} and ${included}")
endif()
