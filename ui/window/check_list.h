#pragma once

#include "engine/calculations/remedies.h"
#include "engine/wording/verdict_text.h"
#include "ui/document/document.h"
#include "ui/widgets/panel.h"

namespace gradeline {

/// Shows each check with its bar, the buttons that correct failed checks, the items that were not checked with a check
/// box to waive them, the warnings and the notes.
class CheckList : public Panel {
    Q_OBJECT

public:
    explicit CheckList(Document& document);

Q_SIGNALS:
    /// The user wants to fill in the field that an item needs.
    void fieldWanted(const gradeline::Term& term);

protected:
    int compose() override;

private:
    void updateRemedies();

    // Each of these functions receives the top of the free space, and returns the bottom of what it has added.
    int addLine(const VerdictLine& line, int top);
    int addLimitBar(const Check& check, double share, const QColor& colour, int top);
    int addCheck(const VerdictLine& line, int top, bool withAdvice);
    int addOpenItem(const VerdictLine& line, int top);
    int addRemedies(const std::vector<Remedy>& remedies, int top);

    [[nodiscard]] int left() const { return space::wide + lineHeight() + space::tight; }
    [[nodiscard]] int right() const { return width() - space::wide; }

    Document& m_document;
    std::vector<Remedy> m_remedies;
    Worker m_worker;
};

} // namespace gradeline
