#pragma once

#include "engine/wording/wording.h"
#include "ui/document/document.h"
#include "ui/widgets/panel.h"

namespace gradeline {

/// The answer, as the largest thing on the screen, with the verdict and a few key figures. Its height never changes.
class Headline : public Panel {
    Q_OBJECT

public:
    explicit Headline(const Document& document);

protected:
    int compose() override;

private:
    void addVerdict(const FindingsView& findings, const QRect& box);
    void addKeyFigures(const QList<ValueLine>& lines, const QRect& box);

    const Document& m_document;
};

/// Green only for a design that has passed, and red only for one that has failed.
QColor verdictColour(Verdict verdict, const Colours& colours);

} // namespace gradeline
