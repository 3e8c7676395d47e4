#pragma once

#include "ui/document/document.h"

#include <QWidget>

namespace gradeline {

/// Shows and edits one field of the calculation in view.
class FieldEditor : public QWidget {
    Q_OBJECT

public:
    /// Creates the editor that suits the field's kind.
    static FieldEditor* make(const Field& field, Document& document);

    /// Returns the widget that receives the keys. Its object name is the field's id. It is not a focus proxy, because
    /// the editor would then be a tab stop too.
    [[nodiscard]] QWidget* control() const {
        return findChild<QWidget*>(QString::fromUtf8(term().id.data(), std::ssize(term().id)));
    }
    /// Shows the field as the document now has it.
    virtual void refresh() = 0;

    virtual void markWrong(bool /*wrong*/) {}

protected:
    FieldEditor(const Field& field, Document& document) : m_field(field), m_document(document) {}

    [[nodiscard]] const Field& field() const { return m_field; }
    [[nodiscard]] const Term& term() const { return *m_field.term; }
    [[nodiscard]] Document& document() const { return m_document; }
    [[nodiscard]] const Formatter& formatter() const { return m_document.formatter(); }

private:
    const Field& m_field;
    Document& m_document;
};

// Each of these is defined in the file that is named after its editor.
FieldEditor* makeTextEditor(const Field& field, Document& document);
FieldEditor* makeListEditor(const Field& field, Document& document);
FieldEditor* makePointsEditor(const Field& field, Document& document);
FieldEditor* makeFittingsEditor(const Field& field, Document& document);

} // namespace gradeline
