# The parts of the engine that need Qt Core: words, files, kinds of job and projects. They are not installed.
foreach(folder wording files headings lists tables calculations jobs project)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${CMAKE_CURRENT_LIST_DIR}/${folder}/*.cpp)
    list(APPEND document_sources ${sources})
endforeach()
add_library(gradeline_documents STATIC ${document_sources})
target_include_directories(gradeline_documents SYSTEM PRIVATE ${XLSXWRITER_INCLUDE_DIR} ${ZIP_INCLUDE_DIR} ${DXF_INCLUDE_DIR})
target_include_directories(gradeline_documents PRIVATE ${PROJECT_BINARY_DIR}/engine)
target_compile_definitions(gradeline_documents PUBLIC GRADELINE_VERSION="${PROJECT_VERSION}")
target_link_libraries(gradeline_documents PUBLIC gradeline_engine Qt6::Core PRIVATE ${XLSXWRITER_LIBRARY} ${ZIP_LIBRARY} ${DXF_LIBRARY})
if(ZIP_LIBRARY MATCHES "libzip\\.a$") # Static libraries do not bring their own zlib
    find_package(ZLIB REQUIRED)
    target_compile_definitions(gradeline_documents PRIVATE ZIP_STATIC)
    target_link_libraries(gradeline_documents PRIVATE ZLIB::ZLIB)
endif()
if(MINGW) # See files/mingw_threads.cpp
    target_link_options(gradeline_documents INTERFACE LINKER:--wrap=__cxa_thread_atexit,--undefined=__wrap___cxa_thread_atexit)
endif()
