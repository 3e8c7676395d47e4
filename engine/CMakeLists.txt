# The hydraulics, without Qt. Other programs can link it as Gradeline::engine.
foreach(folder units text sections friction flow model surge shared sewers lines mains standards views released)
    file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp)
    list(APPEND engine_sources ${sources})
endforeach()
add_library(gradeline_engine STATIC ${engine_sources})
add_library(Gradeline::engine ALIAS gradeline_engine)
set_target_properties(gradeline_engine PROPERTIES EXPORT_NAME engine)
target_compile_features(gradeline_engine PUBLIC cxx_std_20)
target_include_directories(gradeline_engine PUBLIC
    $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}/gradeline>)
target_link_libraries(gradeline_engine PUBLIC Boost::headers)

# Unoptimised, a simulation takes fifty times as long, which no test or window of a debug build could wait for.
if(NOT MSVC)
    file(GLOB surge_sources surge/*.cpp)
    set_source_files_properties(${surge_sources} PROPERTIES COMPILE_OPTIONS -O3)
endif()

foreach(name catalogues/series.csv catalogues/economic-flows.csv words/pipe-lists.txt words/line-lists.txt
        words/single-pipes.txt examples/street.csv)
    set(resource ${PROJECT_SOURCE_DIR}/resources/${name})
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${resource})
    file(READ ${resource} text)
    cmake_path(REPLACE_EXTENSION name inc)
    file(CONFIGURE OUTPUT ${name} CONTENT "R\"(@text@)\"" @ONLY)
endforeach()
target_include_directories(gradeline_engine PRIVATE ${CMAKE_CURRENT_BINARY_DIR})

set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME engine)
include(installed_headers.cmake)
set(header_folder ${CMAKE_INSTALL_INCLUDEDIR}/gradeline/engine)
foreach(header IN LISTS installed_headers)
    get_filename_component(folder ${header} DIRECTORY)
    install(FILES ${header} DESTINATION ${header_folder}/${folder})
endforeach()
install(DIRECTORY released/ DESTINATION ${header_folder}/standards/common FILES_MATCHING PATTERN "*.h")

include(CMakePackageConfigHelpers)
set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/Gradeline)
write_basic_package_version_file(GradelineConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(TARGETS gradeline_engine EXPORT GradelineTargets)
install(EXPORT GradelineTargets NAMESPACE Gradeline:: DESTINATION ${package_folder})
install(FILES GradelineConfig.cmake ${CMAKE_CURRENT_BINARY_DIR}/GradelineConfigVersion.cmake DESTINATION ${package_folder})
