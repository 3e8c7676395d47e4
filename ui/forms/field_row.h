#pragma once

#include "ui/forms/field_editor.h"

#include <QGridLayout>
#include <QLabel>

namespace gradeline {

/// The widths of the form, which follow the font.
struct FormMetrics {
    int label = 0;
    int editor = 0;

    explicit FormMetrics(const QFontMetrics& metrics)
        : label(metrics.horizontalAdvance(u'0') * 21), editor(metrics.horizontalAdvance(u'0') * 26) {}
};

/// A field's name, its editor, the reason why it is wrong, and for the first of a way a button to choose another way.
class FieldRow : public QWidget {
    Q_OBJECT

public:
    FieldRow(const Slot& slot, const Field& field, Document& document);

    [[nodiscard]] const Slot& slot() const { return m_slot; }
    [[nodiscard]] const Field& field() const { return m_field; }
    [[nodiscard]] QWidget* control() const { return m_editor->control(); }
    /// An empty text means that the field is right.
    void refresh(const QString& fault);

Q_SIGNALS:
    void wayChosen();

private:
    void addWayButton(QWidget& heading);

    const Slot& m_slot;
    const Field& m_field;
    Document& m_document;
    QGridLayout* m_layout;
    QWidget* m_heading;
    QLabel* m_label;
    FieldEditor* m_editor;
    QLabel* m_fault;
    QWidget* m_wayButton = nullptr;
    bool m_placed = false;
};

} // namespace gradeline
