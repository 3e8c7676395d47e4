#pragma once

#include "ui/document/document.h"
#include "ui/window/calculation_model.h"

#include <QListView>
#include <QToolButton>

namespace gradeline {

/// The calculations of the project, with the actions that add, duplicate, rename, move and delete them.
class CalculationList : public QWidget {
    Q_OBJECT

public:
    explicit CalculationList(Document& document);

    /// Applies a name that is still being typed.
    void finishRenaming();
    /// A compact list is a low strip without its heading and buttons.
    void setCompact(bool compact);
    /// Sets the menu that the button for a new calculation opens.
    void setNewMenu(QMenu* menu) { m_new->setMenu(menu); }

Q_SIGNALS:
    void pasteWanted();

private:
    void setUpView();
    QWidget* createButtonRow(const QList<QAction*>& actions);
    QAction* addListAction(const QString& id, const QString& text, const QKeySequence& keys,
                           const std::function<void()>& act);
    void add(const std::vector<Calculation>& calculations);
    /// Returns the rows in ascending order. The list is never empty.
    [[nodiscard]] std::vector<std::size_t> selectedRows() const;
    void duplicate();
    void fitHeight();
    void rename();
    void move(int step);
    void remove();
    void refresh();

    Document& m_document;
    QListView* m_view;
    CalculationModel* m_model;
    QToolButton* m_new;
    QList<QWidget*> m_hiddenWhenCompact;
    bool m_compact = false;
    QAction* m_up = nullptr;
    QAction* m_down = nullptr;
    bool m_refreshing = false;
};

} // namespace gradeline
