#pragma once

#include "engine/project/examples.h"
#include "ui/document/document.h"
#include "ui/widgets/panel.h"

namespace gradeline {

/// Shows the problem of a worked example from a book, and the printed answer beside ours. For any other calculation,
/// the panel takes no space.
class ExamplePanel : public Panel {
    Q_OBJECT

public:
    explicit ExamplePanel(const Document& document);

protected:
    int compose() override;

private:
    int addComparison(const Example& example, const Result& result, int top);
    int addRow(const QString& name, const QString& printed, const QString& ours, Type type, int top);

    const Document& m_document;
};

} // namespace gradeline
