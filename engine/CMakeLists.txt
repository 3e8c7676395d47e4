# The hydraulics, without Qt. Other programs can link it as Gradeline::engine.
foreach(folder units text sections friction flow model shared sewers mains standards views released)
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

# Text, files, projects and tables, with Qt Core only.
file(GLOB_RECURSE document_sources CONFIGURE_DEPENDS documents/*.cpp)
add_library(gradeline_documents STATIC ${document_sources})
target_include_directories(gradeline_documents SYSTEM PRIVATE ${XLSXWRITER_INCLUDE_DIR})
target_compile_definitions(gradeline_documents PUBLIC GRADELINE_VERSION="${PROJECT_VERSION}")
target_link_libraries(gradeline_documents PUBLIC gradeline_engine Qt6::Core PRIVATE ${XLSXWRITER_LIBRARY})
qt_add_resources(gradeline_documents catalogues PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources
    FILES ${PROJECT_SOURCE_DIR}/resources/catalogues/series.csv ${PROJECT_SOURCE_DIR}/resources/catalogues/economic-flows.csv)
