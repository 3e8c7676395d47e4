# The manual, the files that tie the program into a Linux desktop, and the Debian package.
install(FILES ${PROJECT_SOURCE_DIR}/README.md ${PROJECT_SOURCE_DIR}/LICENSE DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/gradeline)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/gradeline)
if(UNIX AND NOT APPLE)
    install(DIRECTORY examples DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/gradeline/resources)
    install(FILES linux/gradeline.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
    install(FILES linux/gradeline.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/mime/packages)
    install(FILES linux/org.gradeline.gradeline.metainfo.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/metainfo)
    install(FILES linux/gradeline.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
    install(FILES icons/gradeline.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)
endif()

set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
# The libraries are found by dpkg-shlibdeps. These are loaded at run time, so it cannot see them.
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, qt6-wayland, qt6-translations-l10n, fonts-dejavu-core")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "libboost-dev")
