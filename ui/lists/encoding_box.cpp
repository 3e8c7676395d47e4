#include "ui/lists/encoding_box.h"

#include "ui/look/ui_text.h"

namespace gradeline {

ChoiceBox* encodingBox(const Formatter& formatter) {
    auto* box = new ChoiceBox("encoding", Ui::tr("Encoding"));
    box->present(QList<ChoiceBox::Item>{{"detect", Ui::tr("Detect")}} +
                     ChoiceBox::itemsOf(encodingTable().choices(), formatter),
                 "detect");
    return box;
}

std::optional<Encoding> encodingIn(const ChoiceBox& box) {
    return box.currentIndex() > 0 ? std::optional(encodingNamed(box.id())) : std::nullopt;
}

} // namespace gradeline
