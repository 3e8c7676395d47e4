#pragma once

#include "engine/jobs/line/lists/line_tables.h"
#include "ui/lists/import_dialog.h"

#include <QBuffer>

class QTabWidget;

namespace gradeline {

/// Puts a list of reaches, with or without a table of manholes, into the line in view.
class ReachImportDialog : public ImportDialog {
    Q_OBJECT

public:
    enum class Placing { Replace, Append };

    ReachImportDialog(Document& document, QByteArray list, Placing placing, QWidget* parent);

protected:
    Findings read(QIODevice& list, ListOptions options) override;
    void importRows() override;

private:
    void chooseManholes(const std::string& id);
    [[nodiscard]] ManholeSource manholeSource();
    void showManholeSources(const LineTables& tables);

    ChoiceBox* m_placingBox;
    ChoiceBox* m_manholeBox;
    QTabWidget* m_tabs;
    PreviewTable* m_reaches;
    PreviewTable* m_manholes;
    std::string m_manholeChoice; ///< This is an id of the box. If it is empty, the workbook is searched for manholes.
    QString m_manholeFileName;
    QBuffer m_manholeFile;
    Calculation m_line; ///< This is the line that was read.
};

} // namespace gradeline
