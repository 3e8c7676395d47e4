# The installer and the portable zip. The libraries are linked in, so their licences come along.
install(FILES ${PROJECT_SOURCE_DIR}/README.md DESTINATION .)
install(FILES ${PROJECT_SOURCE_DIR}/LICENSE DESTINATION . RENAME LICENSE.txt)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs DESTINATION .)
install(DIRECTORY examples DESTINATION .)
if(GRADELINE_LICENCE_DIR)
    install(DIRECTORY ${GRADELINE_LICENCE_DIR}/ DESTINATION licences)
endif()

set(CPACK_GENERATOR NSIS ZIP)
set(CPACK_INSTALL_CMAKE_PROJECTS ${PROJECT_BINARY_DIR} ${PROJECT_NAME} Unspecified /) # Without the engine's headers
set(CPACK_COMPONENTS_ALL Unspecified)
set(CPACK_MODULE_PATH ${CMAKE_CURRENT_LIST_DIR})
set(CPACK_NSIS_MUI_ICON ${PROJECT_SOURCE_DIR}/resources/icons/rendered/gradeline.ico)
set(CPACK_PROJECT_CONFIG_FILE ${CMAKE_CURRENT_BINARY_DIR}/package_names.cmake)
file(WRITE ${CPACK_PROJECT_CONFIG_FILE} [[
set(CPACK_PACKAGE_FILE_NAME gradeline-${CPACK_PACKAGE_VERSION}-portable)
if(CPACK_GENERATOR STREQUAL "NSIS")
    set(CPACK_PACKAGE_FILE_NAME gradeline-${CPACK_PACKAGE_VERSION}-setup)
endif()
]])
