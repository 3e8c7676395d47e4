# The catalogues, examples and translations are inside the program. This is what is installed beside it.
if(WIN32)
    include(windows/package.cmake)
else()
    include(linux/package.cmake)
endif()

set(CPACK_PACKAGE_NAME gradeline)
set(CPACK_PACKAGE_CONTACT "The Gradeline developers")
set(CPACK_PACKAGE_DESCRIPTION "It replaces German, Russian, French, Spanish and Vietnamese hydraulic table\nbooks: it solves for any unknown, checks the design and prints a\ncalculation sheet.")
set(CPACK_RESOURCE_FILE_LICENSE ${PROJECT_SOURCE_DIR}/LICENSE)
set(CPACK_STRIP_FILES ON)
include(CPack)
