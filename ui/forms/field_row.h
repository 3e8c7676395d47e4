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

/// Shows a field's name and its editor. The first field of a way also has a button to choose another way.
class FieldRow : public QWidget {
    Q_OBJECT

public:
    FieldRow(const Slot& slot, const Field& field, const FormMetrics& widths, Document& document);

    [[nodiscard]] const Slot& slot() const { return m_slot; }
    [[nodiscard]] const Field& field() const { return m_field; }
    [[nodiscard]] QWidget* control() const { return m_editor->control(); }
    /// An empty fault means that the field is valid. A fault only tints the field, so that no row moves.
    void refresh(const QString& fault);

Q_SIGNALS:
    void wayChosen();

private:
    void addWayButton(QWidget& heading);
    void showWayMenu();
    void showFault(const QString& fault);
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
