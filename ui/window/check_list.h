#pragma once

#include "ui/common/document.h"

#include <QTextBrowser>

namespace gradeline {

/// Each check with its limit and its advice, what was not checked with a tick to waive it, the warnings and the notes.
class CheckList : public QTextBrowser {
    Q_OBJECT

public:
    explicit CheckList(Document& document);

Q_SIGNALS:
    /// The user wants to fill in the field that an item needs.
    void fieldWanted(const gradeline::Term& term);

private:
    void refresh();
    void follow(const QUrl& link);

    Document& m_document;
    QString m_markup;
};

} // namespace gradeline
