#pragma once

#include "ui/jobs/job_ui.h"
#include "ui/jobs/line/section_view.h"
#include "ui/widgets/widgets.h"

namespace gradeline {

/// Shows the long section of a line, under the choice of the head that it starts from.
class SectionPage : public JobPage {
public:
    explicit SectionPage(Document& document);

    void present() override;

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    Document& m_document;
    ChoiceBox* m_heads;
    SectionView* m_view;
    QLabel* m_hint;
};

} // namespace gradeline
