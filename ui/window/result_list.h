#pragma once

#include "engine/wording/wording.h"
#include "ui/document/document.h"
#include "ui/widgets/panel.h"

namespace gradeline {

/// Shows all results in their groups, and then the calculation's notes.
class ResultList : public Panel {
    Q_OBJECT

public:
    explicit ResultList(const Document& document);

protected:
    int compose() override;

private:
    int addHeading(Text title, int top);
    int addNotes(const QString& notes, int top);
    int addLine(const ValueLine& line, int top);

    const Document& m_document;
};

} // namespace gradeline
