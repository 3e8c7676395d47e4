#pragma once

#include "ui/forms/field_editor.h"

#include <QLabel>

namespace gradeline {

/// The widths of the form, which follow the font and the longest word of the language.
struct FormMetrics {
    int label = 0;
    int editor = 0;

    FormMetrics(const QFontMetrics& metrics, const Formatter& formatter);
};

/// A field's name and its editor, and for the first of a way a button to choose another way.
class FieldRow : public QWidget {
    Q_OBJECT

public:
    FieldRow(const Slot& slot, const Field& field, const FormMetrics& widths, Document& document);

    [[nodiscard]] const Slot& slot() const { return m_slot; }
    [[nodiscard]] const Field& field() const { return m_field; }
    [[nodiscard]] QWidget* control() const { return m_editor->control(); }
    /// An empty text means that the field is right. A fault only tints it, so that no row moves.
    void refresh(const QString& fault);

Q_SIGNALS:
    void wayChosen();

private:
    void addWayButton(QWidget& heading);
    void greyIfUnused();

    const Slot& m_slot;
    const Field& m_field;
    Document& m_document;

    QLabel* m_label;
    FieldEditor* m_editor;
    QString m_fault;
    QString m_unusedReason;
    QWidget* m_wayButton = nullptr;
};

} // namespace gradeline
