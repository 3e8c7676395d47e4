# Every .ts file here is built into the program. The target update_translations collects new texts from the sources.
# A Qt that is built for another system has no tools of its own, so they are those of the machine that builds.
set(tool_folders ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_BINS} ${QT_HOST_PATH}/lib/qt6/bin)
find_program(LRELEASE lrelease PATHS ${tool_folders} NO_DEFAULT_PATH REQUIRED)
find_program(LUPDATE lupdate PATHS ${tool_folders} NO_DEFAULT_PATH REQUIRED)

file(GLOB ts_files CONFIGURE_DEPENDS *.ts)
foreach(ts_file IN LISTS ts_files)
    get_filename_component(name ${ts_file} NAME_WE)
    set(qm_file ${CMAKE_CURRENT_BINARY_DIR}/${name}.qm)
    add_custom_command(OUTPUT ${qm_file} COMMAND ${LRELEASE} -silent -nounfinished ${ts_file} -qm ${qm_file} DEPENDS ${ts_file} VERBATIM)
    list(APPEND qm_files ${qm_file})
endforeach()
# Nor has it the translations of Qt's own buttons and dialogs.
if(CMAKE_CROSSCOMPILING)
    foreach(code de ru fr es)
        configure_file(${QT_HOST_PATH}/share/qt6/translations/qtbase_${code}.qm . COPYONLY)
        list(APPEND qm_files ${CMAKE_CURRENT_BINARY_DIR}/qtbase_${code}.qm)
    endforeach()
endif()
add_library(gradeline_translations OBJECT)
target_link_libraries(gradeline_translations PRIVATE Qt6::Core)
qt_add_resources(gradeline_translations translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${qm_files})

list(FILTER ts_files INCLUDE REGEX "gradeline_[a-z]+\\.ts$")
list(FILTER ts_files EXCLUDE REGEX "_en\\.ts$")
# A text whose source has changed is marked unfinished, and is then shown in English until it is translated again.
# lupdate gets no include path: it would then qualify some contexts with the namespace, and others not.
set(collect ${LUPDATE} -silent -no-obsolete -locations none app engine ui)
add_custom_target(update_translations
    COMMAND ${collect} -ts ${ts_files}
    COMMAND ${collect} -pluralonly -ts translations/gradeline_en.ts
    WORKING_DIRECTORY ${PROJECT_SOURCE_DIR} VERBATIM)
