file(GLOB_RECURSE ui_sources CONFIGURE_DEPENDS *.cpp *.h)
add_library(gradeline_ui STATIC ${ui_sources})
set_target_properties(gradeline_ui PROPERTIES AUTOMOC ON)
target_link_libraries(gradeline_ui
    PUBLIC gradeline_documents Qt6::Widgets Qt6::PrintSupport
    PRIVATE Qt6::Svg QCustomPlotQt6::QCustomPlotQt6)
qt_add_resources(gradeline_ui icons PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources
    FILES ${PROJECT_SOURCE_DIR}/resources/icons/actions.svg ${PROJECT_SOURCE_DIR}/resources/icons/gradeline.svg)
