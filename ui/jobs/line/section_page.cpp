#include "ui/jobs/line/section_page.h"

#include "engine/jobs/line/line_kind.h"
#include "engine/wording/utf8.h"
#include "ui/look/look.h"
#include "ui/look/theme.h"
#include "ui/look/ui_text.h"

#include <QBoxLayout>
#include <QLabel>
#include <QToolButton>

namespace gradeline {

SectionPage::SectionPage(Document& document)
    : m_document(document), m_heads(new ChoiceBox("head", Ui::tr("Start of the long section"))),
      m_view(new SectionView(document)),
      m_hint(plainLabel(Ui::tr("Drag an invert to pin it; a double click releases it."))) {
    auto* row = new QHBoxLayout;
    row->setContentsMargins(space::usual, space::tight, space::tight, 0);
    row->setSpacing(space::usual);
    row->addWidget(new QLabel(document.formatter()(key::from.label)));
    row->addWidget(m_heads);
    m_heads->setFixedWidth(13 * fontMetrics().horizontalAdvance(u'0'));

    m_hint->setFont(fontForType(Type::Small));
    setTextColour(*m_hint, Colours::screen().muted);
    row->addWidget(m_hint, 1);
    row->addStretch();

    QToolButton* reset = iconButton("reset", Ui::tr("Reset the zoom"));
    reset->setObjectName("section-reset");
    row->addWidget(reset);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(row);
    layout->addWidget(m_view, 1);

    connect(reset, &QToolButton::clicked, m_view, &SectionView::resetZoom);
    connect(m_heads, &ChoiceBox::chosen, this,
            [this](const std::string& id) { m_document.selectPart(std::stoul(id)); });
}

void SectionPage::present() {
    m_view->present();

    const auto& reaches = designedLineOf(m_document.outcome())->reaches;
    QList<ChoiceBox::Item> items;
    for (std::size_t index = 0; index < reaches.size(); ++index) {
        if (reaches[index].above.empty() || index == m_view->head())
            items.append({QString::number(index), toQt(reaches[index].from)});
    }
    m_heads->present(items, QString::number(m_view->head()));
}

/// In a narrow window the hint would take its lines from the drawing, so it becomes the drawing's tool tip.
void SectionPage::resizeEvent(QResizeEvent* /*event*/) {
    const int roomForHint = width() - 2 * m_heads->width() - 3 * space::wide;
    const int hintWidth = m_hint->fontMetrics().horizontalAdvance(m_hint->text());
    const bool fits = 2 * roomForHint > 1.3 * hintWidth;

    m_hint->setVisible(fits);
    m_view->setToolTip(fits ? QString() : m_hint->text());
}

} // namespace gradeline
