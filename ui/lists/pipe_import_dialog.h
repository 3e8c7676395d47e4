#pragma once

#include "ui/lists/import_dialog.h"

namespace gradeline {

/// Adds each row of a list of pipes to the project, as a calculation of its own.
class PipeImportDialog : public ImportDialog {
    Q_OBJECT

public:
    PipeImportDialog(Document& document, QByteArray list, QWidget* parent);

protected:
    Findings read(QIODevice& list, ListOptions options) override;
    void importRows() override;

private:
    ChoiceBox* m_method;
    PreviewTable* m_table;
    std::vector<Calculation> m_calculations;
};

} // namespace gradeline
