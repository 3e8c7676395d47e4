#include "engine/calculations/edits.h"
#include "engine/wording/utf8.h"
#include "ui/forms/field_editor.h"
#include "ui/widgets/widgets.h"

#include <QHBoxLayout>

namespace gradeline {
namespace {

/// Edits a choice, a series, or a size of the series.
class ListEditor : public FieldEditor {
public:
    ListEditor(const Field& edited, Document& owner)
        : FieldEditor(edited, owner), m_box(new ChoiceBox(toQt(term().id), formatter()(term().label))) {
        auto* layout = new QHBoxLayout(this);
        layout->setContentsMargins({});
        layout->addWidget(m_box);
        m_box->setWrapping();

        connect(m_box, &ChoiceBox::chosen, this, &ListEditor::storeChoice);
    }

    void refresh() override {
        const FieldValue* value = document().calculation().value(term());
        if (term().kind == Kind::Choice)
            showChoices(std::get_if<std::string>(value));
        else if (term().kind == Kind::Series)
            showSeries(std::get_if<std::string>(value));
        else
            showSizes(std::get_if<double>(value));
    }

private:
    static QString sizeId(double number) { return QString::number(number, 'g', 17); }

    void storeChoice(const std::string& id) {
        FieldValue value(id);
        if (term().kind == Kind::Size)
            value = toQt(id).toDouble();

        document().edit(
            [&](Calculation& calculation) { setValue(calculation, term(), value, document().catalogue()); });
    }

    /// Returns the choice that applies when the field is left out.
    [[nodiscard]] std::string_view defaultChoice() const {
        const Result* result = document().result();
        if (result && result->assumed.has(term()))
            return result->assumed.choice(term());
        return field().choices.front().id;
    }

    void showChoices(const std::string* id) {
        if (m_items.isEmpty())
            m_items = ChoiceBox::itemsForChoices(field().choices, formatter());

        m_box->present(m_items, id ? toQt(*id) : toQt(defaultChoice()));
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
            if (series) {
                for (const PipeSize& size : series->sizes)
                    m_items.append({sizeId(size.number), formatter()(series->nameOf(size))});
            }
        }

        m_box->present(m_items, number ? sizeId(*number) : QString());
    }

    ChoiceBox* m_box;
    QList<ChoiceBox::Item> m_items;
    std::vector<SeriesPointer> m_series; ///< The items were made from these series.
};

} // namespace

FieldEditor* makeListEditor(const Field& field, Document& document) {
    return new ListEditor(field, document);
}

} // namespace gradeline
