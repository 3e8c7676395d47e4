#include "engine/jobs/line/section/section_bands.h"

#include "engine/model/keys.h"

namespace gradeline {
namespace {

/// This is the height of a band with horizontal labels, in lines of text.
constexpr double horizontalBandHeight = 1.25;

/// Returns whether the stretches are, on average, wide enough for a label at each end.
bool hasWideStretches(const SectionFrame& frame, std::size_t stretchCount) {
    return frame.plot.width() > 7.0 * frame.textHeight * static_cast<double>(stretchCount);
}

} // namespace

SectionBands::SectionBands(For device, Formatter formatter) : m_device(device), m_formatter(std::move(formatter)) {
    const Band inverts{Text::tr("Invert"), &key::upstreamInvert, &key::downstreamInvert, true};
    m_bands = {inverts, {key::slope.label, &key::slope}, {key::size.label, &key::size}};
    if (device == For::Screen)
        return;

    m_bands.insert(m_bands.begin(), {{Text::tr("Ground"), &key::upstreamGround, &key::downstreamGround},
                                     {Text::tr("Water surface"), &key::manholeWaterLevel, &key::downstreamWaterLevel}});
    m_bands.insert(m_bands.end(),
                   {{key::length.label, &key::length}, {Text::tr("Chainage"), &key::distance, &key::distance}});
}

QString SectionBands::nameOf(const Band& band) const {
    const QString unit = m_formatter.unit(*band.term);
    if (unit.isEmpty())
        return m_formatter(band.name);
    return m_formatter(band.name) + " [" + unit + ']';
}

double SectionBands::namesWidth(const SectionFrame& frame) const {
    double widest = frame.widthOf(m_formatter.withUnit(QStringLiteral("0000.0"), key::upstreamInvert));
    for (const Band& band : m_bands)
        widest = std::max(widest, frame.widthOf(nameOf(band)));
    return widest + 1.3 * frame.textHeight;
}

QString SectionBands::textOf(const Term& term, const Profile::Stretch& stretch, bool atEnd) const {
    if (&term == &key::size) {
        if (!stretch.reach->result)
            return {};
        return m_formatter(stretch.reach->result->pipe.name());
    }

    std::optional<double> value;
    if (&term == &key::distance)
        value = atEnd ? stretch.end : stretch.start;
    else
        value = stretch.value(term);
    if (!value)
        return {};

    if (&term == &key::length || &term == &key::distance)
        return m_formatter.fixed(m_formatter.units.of(term).fromSi(*value), 1);
    return m_formatter.value({&term, *value}, 3);
}

QList<SectionBands::Label> SectionBands::labelsOf(const Band& band, const Profile& profile,
                                                  const SectionFrame& frame) const {
    QList<Label> labels;
    const auto stretches = profile.within(frame.distances);
    const auto add = [&](const Term& term, const Profile::Stretch& stretch, double share, Qt::AlignmentFlag alignment) {
        const double distance = std::lerp(stretch.start, stretch.end, share);
        const double x = frame.at(distance, 0.0).x();
        if (!frame.distances.holds(distance))
            return;

        // With hundreds of reaches on a screen, most labels would be formatted only to be left out.
        const bool crowded = m_device == For::Screen && !labels.isEmpty() && alignment != Qt::AlignLeft &&
                             x - labels.back().x < 3.0 * frame.textHeight;
        if (crowded)
            return;

        const QString text = textOf(term, stretch, share == 1.0);
        if (!text.isEmpty())
            labels.append({text, x, alignment});
    };

    const bool hasRoom = m_device == For::Paper || hasWideStretches(frame, stretches.size());
    const bool showsBothEnds = band.endsMayDiffer && hasRoom;
    for (const Profile::Stretch& stretch : stretches) {
        if (!band.arriving) {
            add(*band.term, stretch, 0.5, Qt::AlignHCenter);
            continue;
        }

        const bool isFirst = &stretch == &stretches.front();
        const bool isLast = &stretch == &stretches.back();
        add(*band.term, stretch, 0.0, isFirst || showsBothEnds ? Qt::AlignLeft : Qt::AlignHCenter);
        if (showsBothEnds || isLast)
            add(*band.arriving, stretch, 1.0, Qt::AlignRight);
    }
    return labels;
}

QList<SectionBands::Label> SectionBands::labelsThatFit(const QList<Label>& labels, const SectionFrame& frame) {
    QList<Label> fitting;
    const double gap = 0.25 * frame.textHeight;
    double end = -1e18;
    for (const Label& label : labels) {
        const double width = frame.widthOf(label.text);
        double left = label.x - width / 2.0;
        if (label.alignment == Qt::AlignLeft)
            left = label.x + gap;
        else if (label.alignment != Qt::AlignHCenter)
            left = label.x - gap - width;

        if (left < end + gap)
            continue;
        fitting.append({label.text, left, Qt::AlignLeft});
        end = left + width;
    }
    return fitting;
}

double SectionBands::uprightHeight(const QList<Label>& labels, const SectionFrame& frame) const {
    if (m_device == For::Screen || labelsThatFit(labels, frame).size() == labels.size())
        return 0.0;

    double widest = 0.0;
    for (const Label& label : labels)
        widest = std::max(widest, frame.widthOf(label.text));
    return widest + 0.6 * frame.textHeight;
}

double SectionBands::height(const Profile& profile, const SectionFrame& frame) const {
    double sum = 0.0;
    for (const Band& band : m_bands) {
        double upright = 0.0;
        if (m_device != For::Screen)
            upright = uprightHeight(labelsOf(band, profile, frame), frame);
        sum += std::max(horizontalBandHeight * frame.textHeight, upright);
    }
    return sum;
}

QList<DrawnText> SectionBands::layOutHorizontal(const QList<Label>& labels, double middle, const SectionFrame& frame) {
    QList<DrawnText> texts;
    for (const Label& label : labelsThatFit(labels, frame))
        texts.append({Part::Frame, label.text, {label.x, middle}, Qt::AlignLeft});
    return texts;
}

/// A label that would overlap the one before it is moved to the right.
QList<DrawnText> SectionBands::layOutUpright(const QList<Label>& labels, double middle, const SectionFrame& frame) {
    QList<DrawnText> texts;
    double x = -1e18;
    for (const Label& label : labels) {
        double offset = 0.0;
        if (label.alignment == Qt::AlignLeft)
            offset = 0.5;
        else if (label.alignment == Qt::AlignRight)
            offset = -0.5;

        x = std::max(label.x + offset * frame.textHeight, x + 0.85 * frame.textHeight);
        texts.append({Part::Frame, label.text, {x, middle}, Qt::AlignHCenter, true});
    }
    return texts;
}

Drawing SectionBands::draw(const Profile& profile, const SectionFrame& frame) const {
    Drawing drawing;
    const double left = frame.plot.left() - namesWidth(frame);
    const auto stretches = profile.within(frame.distances);
    double top = frame.plot.bottom();
    drawing.lines.append({Part::Frame, {{left, top}, {frame.plot.right(), top}}});

    for (const Band& band : m_bands) {
        const QList<Label> labels = labelsOf(band, profile, frame);
        const double upright = uprightHeight(labels, frame);
        const double bottom = top + std::max(horizontalBandHeight * frame.textHeight, upright);
        const double middle = (top + bottom) / 2.0;

        drawing.texts.append({Part::Frame, nameOf(band), {left + 0.3 * frame.textHeight, middle}, Qt::AlignLeft});
        if (upright > 0.0)
            drawing.texts += layOutUpright(labels, middle, frame);
        else
            drawing.texts += layOutHorizontal(labels, middle, frame);

        const bool hasDividers = (!band.arriving || band.endsMayDiffer) && hasWideStretches(frame, stretches.size());
        if (hasDividers) {
            for (std::size_t index = 1; index < stretches.size(); ++index) {
                const double x = frame.at(stretches[index].start, 0.0).x();
                drawing.lines.append({Part::Grid, {{x, top}, {x, bottom}}});
            }
        }

        drawing.lines.append({Part::Grid, {{left, bottom}, {frame.plot.right(), bottom}}});
        top = bottom;
    }
    return drawing;
}

} // namespace gradeline
