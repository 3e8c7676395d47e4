#include "engine/calculations/edits.h"
#include "engine/wording/utf8.h"
#include "ui/forms/field_editor.h"
#include "ui/widgets/widgets.h"

#include <QHBoxLayout>

namespace gradeline {
namespace {

/// A choice, a series, or a size of the series.
class ListEditor : public FieldEditor {
public:
    ListEditor(const Field& edited, Document& owner)
        : FieldEditor(edited, owner), m_box(new ChoiceBox(toQt(term().id), formatter()(term().label))) {
        auto* layout = new QHBoxLayout(this);
        layout->setContentsMargins({});
        layout->addWidget(m_box);
        m_box->setWrapping();
        connect(m_box, &ChoiceBox::chosen, this, [this](const std::string& id) {
            const FieldValue value = term().kind == Kind::Size ? FieldValue(toQt(id).toDouble()) : FieldValue(id);
            document().edit(
                [&](Calculation& calculation) { setValue(calculation, term(), value, document().catalogue()); });
        });
    }

    void refresh() override {
        const Calculation& calculation = document().calculation();
        const auto* id = std::get_if<std::string>(calculation.value(term()));
        if (term().kind == Kind::Choice) {
            if (m_items.isEmpty())
                m_items = ChoiceBox::itemsOf(field().choices, formatter());
            m_box->present(m_items, toQt(id ? std::string_view(*id) : choiceLeftOut()));
        } else if (term().kind == Kind::Series) {
            showSeries(id);
        } else {
            showSizes(std::get_if<double>(calculation.value(term())));
        }
    }

private:
    static QString sizeId(double number) { return QString::number(number, 'g', 17); }

    [[nodiscard]] std::string_view choiceLeftOut() const {
        const Result* result = document().result();
        return result && result->assumed.has(term()) ? result->assumed.choice(term()) : field().choices.front().id;
    }

    void showSeries(const std::string* id) {
        const std::vector<SeriesPointer> list = seriesChoices(document().calculation(), document().catalogue());
        if (list != m_series) {
            m_series = list;
            m_items.clear();
            for (const SeriesPointer& series : list)
                m_items.append({toQt(series->id), formatter()(series->name)});
        }
        m_box->present(m_items, id ? toQt(*id) : m_items.value(0).id);
    }

    void showSizes(const double* number) {
        const SeriesPointer series = seriesOf(document().calculation(), document().catalogue());
        if (m_series != std::vector{series}) {
            m_series = {series};
            m_items.clear();
            for (const PipeSize& size : series ? std::span(series->sizes) : std::span<const PipeSize>())
                m_items.append({sizeId(size.number), formatter()(series->nameOf(size))});
        }
        m_box->present(m_items, number ? sizeId(*number) : QString());
    }

    ChoiceBox* m_box;
    QList<ChoiceBox::Item> m_items;
    std::vector<SeriesPointer> m_series; ///< What the items were made from
};

} // namespace

FieldEditor* makeListEditor(const Field& field, Document& document) {
    return new ListEditor(field, document);
}

} // namespace gradeline
