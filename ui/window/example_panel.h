#pragma once

#include "ui/document/document.h"
#include "ui/widgets/panel.h"

namespace gradeline {

/// For an example of a book: its problem, and the printed answer beside ours. For any other calculation it takes no
/// room.
class ExamplePanel : public Panel {
    Q_OBJECT

public:
    explicit ExamplePanel(const Document& document);

protected:
    int compose() override;

private:
    int addRow(const QString& name, const QString& printed, const QString& ours, Type type, int top);

    const Document& m_document;
};

} // namespace gradeline
