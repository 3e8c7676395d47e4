#include "engine/calculations/edits.h"
#include "engine/model/keys.h"
#include "engine/wording/utf8.h"
#include "ui/forms/field_editor.h"
#include "ui/forms/quantity_edit.h"
#include "ui/look/theme.h"
#include "ui/look/ui_text.h"
#include "ui/widgets/widgets.h"

#include <QHBoxLayout>
#include <QMenu>
#include <QScopedValueRollback>

namespace gradeline {
namespace {

/// Edits a number with its unit.
class TextEditor : public FieldEditor {
public:
    TextEditor(const Field& edited, Document& owner) : FieldEditor(edited, owner), m_edit(new QuantityEdit) {
        auto* layout = new QHBoxLayout(this);
        layout->setContentsMargins({});
        layout->setSpacing(unitGap);
        layout->addWidget(m_edit, 1);
        m_edit->setObjectName(toQt(term().id));
        m_edit->setAccessibleName(formatter()(term().label));
        m_edit->setAccessibleDescription(formatter()(field().help));

        connect(m_edit, &QLineEdit::textEdited, this, &TextEditor::storeTypedText);
        connect(m_edit, &QLineEdit::editingFinished, this, [this] {
            document().endMerging();
            // The editor also loses the focus when its form is replaced by that of another standard.
            if (document().calculation().description().findField(term()) == &field())
                refresh();
        });
        connect(m_edit, &QuantityEdit::stepped, this, &TextEditor::stepValue);

        if (!field().presets.empty()) {
            QAction* presets = m_edit->addAction(actionIcon("list"), QLineEdit::TrailingPosition);
            presets->setToolTip(Ui::tr("Usual values (Alt+Down)"));
            connect(presets, &QAction::triggered, this, &TextEditor::showPresetMenu);
        }

        if (unitsOf(term().kind).size() > 1)
            addUnits(*layout);
        else
            layout->addSpacing(unitWidth() + unitGap);
    }

    void refresh() override {
        const Unit& unit = formatter().units.of(term());
        if (m_units) {
            m_units->present(m_unitItems, itemId(unit));
            m_units->setFixedWidth(std::max(unitWidth(), fontMetrics().horizontalAdvance(m_units->currentText()) + 30));
        }

        // The placeholder stays while another field is being retyped.
        if (document().result() || m_edit->placeholderText().isEmpty())
            m_edit->setPlaceholderText(placeholderText());

        const QString text = entryText();
        if (!m_typing && text != m_edit->text()) {
            m_edit->setText(text);
            m_edit->setCursorPosition(m_edit->hasFocus() ? static_cast<int>(text.size()) : 0);
        }
    }

    void markWrong(bool wrong) override {
        const Colours colours = Colours::screen();
        QPalette marked = m_edit->palette();
        marked.setColor(QPalette::Base, wrong ? tinted(colours.bad, colours.ground, 0.16F) : colours.ground);
        m_edit->setPalette(marked);
    }

private:
    static constexpr int unitGap = 4;

    [[nodiscard]] int unitWidth() const { return fontMetrics().horizontalAdvance(QStringLiteral("mm²/s")) + 32; }
    static QString itemId(const Unit& unit) { return unit.id.empty() ? QStringLiteral("-") : toQt(unit.id); }

    void addUnits(QHBoxLayout& layout) {
        m_units = new ChoiceBox(toQt(term().id) + "-unit", Ui::tr("Unit of %1").arg(formatter()(term().label)));
        m_units->setFixedWidth(unitWidth());
        for (const Unit* unit : unitsOf(term().kind)) {
            const QString symbol = unit->id.empty() ? QStringLiteral("–") : formatter()(unit->symbol);
            m_unitItems.append({itemId(*unit), symbol});
        }
        layout.addWidget(m_units);

        connect(m_units, &ChoiceBox::chosen, this, [this](const std::string& id) {
            document().edit(
                [&](Calculation& calculation) { setUnit(calculation, term(), *unitNamed(term().kind, id)); });
        });
    }

    [[nodiscard]] QString formatNumber(double si, int digits) const {
        const Unit& unit = formatter().units.of(term());
        if (unit.reciprocal && si == 0.0)
            return QStringLiteral("0:1");

        const QString number = toQt(valueText(si, &unit, digits, formatter().decimalMark));
        if (unit.reciprocal)
            return "1:" + number;
        return number;
    }

    /// Returns the limit or the value that the result has used for the empty field.
    [[nodiscard]] std::optional<double> valueInForce(const Slot& slot) const {
        const Result* result = document().result();
        if (!result)
            return std::nullopt;
        if (const std::optional<double> limit = result->limits.si(term()))
            return limit;
        if (slot.required || result->inputs.has(term()) || document().outcome().parts)
            return std::nullopt;
        return result->values.si(term());
    }

    /// Returns a text that says what it means to leave the field empty.
    [[nodiscard]] QString placeholderText() const {
        const Slot& slot = *document().calculation().description().slotOf(term());
        if (document().calculation().needs(slot, field()))
            return {};

        // A needed field gets this far in a line, whose rows may give the value.
        if (field().needed)
            return {};

        if (const std::optional<double> value = valueInForce(slot))
            return formatNumber(*value, 3);
        if (field().usual)
            return formatNumber(field().usual.value(), Formatter::resultDigits);
        return Ui::tr("optional");
    }

    [[nodiscard]] QString entryText() const {
        const Calculation& calculation = document().calculation();
        if (const auto* draft = std::get_if<Draft>(calculation.entry(term())))
            return toQt(draft->text);

        const auto* number = std::get_if<double>(calculation.value(term()));
        if (!number)
            return {};

        // What was typed is shown whole. What was calculated or converted is shown rounded, and kept in full.
        const QString whole = formatNumber(*number, Formatter::inputDigits);
        if (whole == formatNumber(*number, 12))
            return whole;
        return formatNumber(*number, Formatter::resultDigits + 1);
    }

    void storeTypedText(const QString& text) {
        const QScopedValueRollback<bool> typing(m_typing, true);
        document().edit(
            [&](Calculation& calculation) {
                typeInto(calculation, field(), text.toStdString(), formatter().decimalMark);
            },
            term().id);
    }

    void storeValue(double si, std::string_view mergeKey) {
        document().edit([&](Calculation& calculation) { setValue(calculation, term(), si, document().catalogue()); },
                        mergeKey);
    }

    [[nodiscard]] double steppedPreset(double si, int steps) const {
        const auto& presets = field().presets;
        const auto current = std::ranges::find(presets, field().nearestPreset(si), &Preset::si) - presets.begin();
        const auto next = std::clamp<std::ptrdiff_t>(current + steps, 0, std::ssize(presets) - 1);
        return presets[static_cast<std::size_t>(next)].si;
    }

    void stepValue(int steps) {
        const auto* number = std::get_if<double>(document().calculation().value(term()));
        if (!number)
            return;

        const Unit& unit = formatter().units.of(term());
        double next = unit.toSi(steppedValue(unit.fromSi(*number), steps));
        if (field().presetsOnly)
            next = steppedPreset(*number, steps);

        if (std::isfinite(next))
            storeValue(std::clamp(next, field().range.least, field().range.most), term().id);
    }

    void showPresetMenu() {
        auto* menu = new QMenu(this);
        menu->setAttribute(Qt::WA_DeleteOnClose);

        for (const Preset& preset : field().presets) {
            QString text = formatter().measure({&term(), preset.si});
            if (!preset.label.empty())
                text += QStringLiteral(" – ") + formatter()(preset.label);
            menu->addAction(text, this, [this, si = preset.si] { storeValue(si, {}); });
        }

        menu->popup(m_edit->mapToGlobal(m_edit->rect().bottomLeft()));
    }

    QuantityEdit* m_edit;
    ChoiceBox* m_units = nullptr;
    QList<ChoiceBox::Item> m_unitItems;
    bool m_typing = false;
};

} // namespace

FieldEditor* makeTextEditor(const Field& field, Document& document) {
    return new TextEditor(field, document);
}

} // namespace gradeline
