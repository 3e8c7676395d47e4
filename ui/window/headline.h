#pragma once

#include "engine/wording/wording.h"
#include "ui/document/document.h"
#include "ui/widgets/panel.h"

namespace gradeline {

/// Shows the answer in the largest type on the screen, with the verdict and a few key figures. Its height is fixed.
class Headline : public Panel {
    Q_OBJECT

public:
    explicit Headline(const Document& document);

protected:
    int compose() override;

private:
    /// Returns the width that the answer takes.
    int addAnswer(const QRect& box);
    void addVerdict(const FindingsView& findings, const QRect& box);
    void addKeyFigures(const QList<ValueLine>& lines, const QRect& box);

    const Document& m_document;
};

/// Returns green only for a design that has passed, and red only for one that has failed.
QColor verdictColour(Verdict verdict, const Colours& colours);

} // namespace gradeline
