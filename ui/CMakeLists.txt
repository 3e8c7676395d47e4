file(GLOB_RECURSE ui_sources CONFIGURE_DEPENDS *.cpp *.h)
add_library(gradeline_ui STATIC ${ui_sources})
set_target_properties(gradeline_ui PROPERTIES AUTOMOC ON)
target_link_libraries(gradeline_ui PUBLIC gradeline_documents Qt6::Widgets Qt6::PrintSupport PRIVATE QCustomPlot::QCustomPlot)
if(TARGET Qt6::Svg)
    target_link_libraries(gradeline_ui PUBLIC Qt6::Svg) # It defines QT_SVG_LIB
endif()

file(GLOB icons CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/icons/rendered/*.png)
qt_add_resources(gradeline_ui icons PREFIX /icons BASE ${PROJECT_SOURCE_DIR}/resources/icons/rendered FILES ${icons})

# Without DejaVu, a sheet loses its raised signs and its Vietnamese letters.
set(GRADELINE_FONT_DIR "" CACHE PATH "A folder with the DejaVu fonts, to put them into the program")
if(GRADELINE_FONT_DIR)
    set(fonts DejaVuSans.ttf DejaVuSans-Bold.ttf DejaVuSerif.ttf DejaVuSerif-Bold.ttf)
    list(TRANSFORM fonts PREPEND ${GRADELINE_FONT_DIR}/)
    qt_add_resources(gradeline_ui fonts PREFIX /fonts BASE ${GRADELINE_FONT_DIR} FILES ${fonts} OPTIONS -no-compress)
endif()
