#pragma once

#include "engine/calculations/remedies.h"
#include "engine/wording/verdict_text.h"
#include "ui/document/document.h"
#include "ui/widgets/panel.h"

namespace gradeline {

/// Each check with its bar, the buttons that mend those which fail, what was not checked with a tick to waive it, the
/// warnings and the notes.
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
    void follow();
    // Each takes the top of its room and returns its bottom.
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
