#pragma once

#include "engine/documents/text/wording.h"
#include "ui/common/document.h"
#include "ui/common/panel.h"

namespace gradeline {

/// All results in their groups, and then the calculation's notes.
class ResultList : public Panel {
    Q_OBJECT

public:
    explicit ResultList(const Document& document);

protected:
    int compose() override;

private:
    int addLine(const ValueLine& line, int top);

    const Document& m_document;
};

} // namespace gradeline
