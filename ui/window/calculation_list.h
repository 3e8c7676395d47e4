#pragma once

#include "ui/common/document.h"

#include <QListView>

namespace gradeline {

/// The calculations of the project, with the actions that add, duplicate, rename, move and delete them.
class CalculationList : public QWidget {
    Q_OBJECT

public:
    explicit CalculationList(Document& document);

    /// Takes a name that is still being typed.
    void finishRenaming();

private:
    QAction* addListAction(const QString& id, const QString& text, const QKeySequence& keys,
                           const std::function<void()>& act);
    void add(Calculation calculation);
    void rename();
    void move(int step);
    void remove();
    void refresh();

    Document& m_document;
    QListView* m_view;
    QAbstractListModel* m_model;
    QAction* m_up = nullptr;
    QAction* m_down = nullptr;
    bool m_refreshing = false;
};

} // namespace gradeline
