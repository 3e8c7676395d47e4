#pragma once

#include "ui/forms/form_panel.h"
#include "ui/window/calculation_list.h"
#include "ui/window/view_tabs.h"

#include <QSplitter>

namespace gradeline {

/// The panels of the window. Their sizes and the view in sight are remembered.
class Workspace : public QSplitter {
    Q_OBJECT

public:
    explicit Workspace(Document& document);

    [[nodiscard]] CalculationList& list() const { return *m_list; }
    [[nodiscard]] FormPanel& form() const { return *m_form; }
    [[nodiscard]] ViewTabs& views() const { return *m_views; }
    void saveLayout() const;

private:
    CalculationList* m_list;
    FormPanel* m_form;
    ViewTabs* m_views;
    QSplitter* m_rows;
    QSplitter* m_words;
};

} // namespace gradeline
