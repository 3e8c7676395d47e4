# Finds QCustomPlot for Qt 6, and gives the target QCustomPlot::QCustomPlot. It takes the first of:
#   the folder QCUSTOMPLOT_SOURCE_DIR, whose qcustomplot.cpp is then compiled with the program;
#   Debian's CMake package, whose plain name would be the build for Qt 5;
#   the pkg-config file of Fedora and openSUSE;
#   a header and a library in CMAKE_PREFIX_PATH, as vcpkg installs them.
set(QCUSTOMPLOT_SOURCE_DIR "" CACHE PATH "A folder with qcustomplot.cpp and qcustomplot.h")

function(find_qcustomplot_target name)
    if(QCUSTOMPLOT_SOURCE_DIR)
        add_library(qcustomplot_from_source STATIC ${QCUSTOMPLOT_SOURCE_DIR}/qcustomplot.cpp ${QCUSTOMPLOT_SOURCE_DIR}/qcustomplot.h)
        set_target_properties(qcustomplot_from_source PROPERTIES AUTOMOC ON UNITY_BUILD OFF CXX_STANDARD 17
            COMPILE_OPTIONS $<IF:$<BOOL:${MSVC}>,/bigobj,-w>)
        target_include_directories(qcustomplot_from_source SYSTEM PUBLIC ${QCUSTOMPLOT_SOURCE_DIR})
        target_link_libraries(qcustomplot_from_source PUBLIC Qt6::Widgets Qt6::PrintSupport)
        set(${name} qcustomplot_from_source PARENT_SCOPE)
        return()
    endif()

    find_package(QCustomPlotQt6 CONFIG QUIET)
    if(TARGET QCustomPlotQt6::QCustomPlotQt6)
        set(${name} QCustomPlotQt6::QCustomPlotQt6 PARENT_SCOPE)
        return()
    endif()

    find_package(PkgConfig QUIET)
    if(PKG_CONFIG_FOUND)
        pkg_check_modules(qcustomplot QUIET IMPORTED_TARGET qcustomplot-qt6)
    endif()
    if(TARGET PkgConfig::qcustomplot)
        set(${name} PkgConfig::qcustomplot PARENT_SCOPE)
        return()
    endif()

    find_path(QCUSTOMPLOT_INCLUDE_DIR qcustomplot.h)
    find_library(QCUSTOMPLOT_LIBRARY_RELEASE NAMES qcustomplot2 qcustomplot)
    find_library(QCUSTOMPLOT_LIBRARY_DEBUG NAMES qcustomplotd2 qcustomplotd)
    include(SelectLibraryConfigurations)
    select_library_configurations(QCUSTOMPLOT)
    if(QCUSTOMPLOT_INCLUDE_DIR AND QCUSTOMPLOT_LIBRARIES)
        add_library(qcustomplot_installed INTERFACE)
        target_include_directories(qcustomplot_installed SYSTEM INTERFACE ${QCUSTOMPLOT_INCLUDE_DIR})
        target_link_libraries(qcustomplot_installed INTERFACE ${QCUSTOMPLOT_LIBRARIES})
        if(WIN32 AND NOT VCPKG_TARGET_TRIPLET MATCHES "static")
            target_compile_definitions(qcustomplot_installed INTERFACE QCUSTOMPLOT_USE_LIBRARY)
        endif()
        set(${name} qcustomplot_installed PARENT_SCOPE)
    endif()
endfunction()

find_qcustomplot_target(QCustomPlot_TARGET)
include(FindPackageHandleStandardArgs)
find_package_handle_standard_args(QCustomPlot REQUIRED_VARS QCustomPlot_TARGET
    REASON_FAILURE_MESSAGE "Install it for Qt 6, or give -DQCUSTOMPLOT_SOURCE_DIR=FOLDER.")
if(QCustomPlot_FOUND)
    add_library(QCustomPlot::QCustomPlot INTERFACE IMPORTED)
    target_link_libraries(QCustomPlot::QCustomPlot INTERFACE ${QCustomPlot_TARGET} Qt6::Widgets Qt6::PrintSupport)
endif()
