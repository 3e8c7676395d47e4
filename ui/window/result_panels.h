#pragma once

#include "ui/common/document.h"
#include "ui/common/grid_view.h"

#include <QLabel>

// The parts of the window that put the result into words.
namespace gradeline {

/// The answer, as the largest thing on the screen; or the reason why there is none.
class Headline : public QWidget {
    Q_OBJECT

public:
    explicit Headline(const Document& document);

private:
    void refresh();

    const Document& m_document;
    QLabel* m_answer;
    QLabel* m_verdict;
    QLabel* m_warnings;
    QLabel* m_summary;
    QLabel* m_notes;
};

class ResultList : public GridView {
    Q_OBJECT

public:
    explicit ResultList(const Document& document);

private:
    void refresh();

    const Document& m_document;
};

/// Inputs, results and checks as rows of name, symbol, value and unit.
QList<QStringList> resultTable(const Result& result, const Voice& voice);

} // namespace gradeline
