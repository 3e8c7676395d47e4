#include "ui/lists/encoding_box.h"

#include "ui/look/ui_text.h"

namespace gradeline {

ChoiceBox* encodingBox(const Formatter& formatter) {
    QList<ChoiceBox::Item> items{{"detect", Ui::tr("Detect")}};
    items += ChoiceBox::itemsForChoices(encodingTable().choices(), formatter);

    auto* box = new ChoiceBox("encoding", Ui::tr("Encoding"));
    box->present(items, "detect");
    return box;
}

std::optional<Encoding> selectedEncoding(const ChoiceBox& box) {
    if (box.currentIndex() <= 0)
        return std::nullopt;
    return encodingNamed(box.id());
}

} // namespace gradeline
