#include "ui/jobs/line/line_ui.h"

#include "engine/jobs/line/line_kind.h"
#include "ui/jobs/line/line_sheet.h"
#include "ui/jobs/line/reach_table.h"
#include "ui/jobs/line/section_page.h"

namespace gradeline {
namespace {

class LineUi : public JobUi {
public:
    [[nodiscard]] JobPanel* makePanel(Document& document) const override { return new ReachTable(document); }
    [[nodiscard]] JobPage* makePage(Document& document) const override { return new SectionPage(document); }
    [[nodiscard]] std::string_view viewOfPage() const override { return "long-section"; }
    [[nodiscard]] QPageLayout::Orientation orientation() const override { return QPageLayout::Landscape; }

    /// Its sheet always has the long sections, and no other view.
    [[nodiscard]] bool offersViewsToPrint() const override { return false; }

    [[nodiscard]] Blocks sheet(const SheetContent& content) const override {
        if (const auto line = designedLineOf(content.outcome))
            return lineSheet(content, *line);
        return resultSheet(content);
    }
};

} // namespace

const JobUi& lineUi() {
    static const LineUi ui;
    return ui;
}

} // namespace gradeline
