#include "engine/jobs/line/section/section_bands.h"

#include "engine/model/keys.h"

namespace gradeline {
namespace {

constexpr double lyingHeight = 1.25; // In lines of text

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
    return m_formatter(band.name) + (unit.isEmpty() ? QString() : " [" + unit + ']');
}

double SectionBands::namesWidth(const SectionFrame& frame) const {
    double widest = frame.widthOf(m_formatter.withUnit(QStringLiteral("0000.0"), key::upstreamInvert));
    for (const Band& band : m_bands)
        widest = std::max(widest, frame.widthOf(nameOf(band)));
    return widest + 1.3 * frame.textHeight;
}

QString SectionBands::textOf(const Term& term, const Profile::Stretch& stretch, bool atEnd) const {
    if (&term == &key::size)
        return stretch.reach->result ? m_formatter(stretch.reach->result->pipe.name()) : QString();
    const auto value =
        &term == &key::distance ? std::optional(atEnd ? stretch.end : stretch.start) : stretch.value(term);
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
        // Of hundreds of reaches on a screen, most would be set only to be left out.
        const bool crowded = m_device == For::Screen && !labels.isEmpty() && alignment != Qt::AlignLeft &&
                             x - labels.back().x < 3.0 * frame.textHeight;
        if (const QString text =
                crowded || !frame.distances.holds(distance) ? QString() : textOf(term, stretch, share == 1.0);
            !text.isEmpty())
            labels.append({text, x, alignment});
    };
    const bool roomy =
        m_device == For::Paper || frame.plot.width() > 7.0 * frame.textHeight * static_cast<double>(stretches.size());
    for (const Profile::Stretch& stretch : stretches) {
        const bool first = &stretch == stretches.data();
        if (!band.arriving) {
            add(*band.term, stretch, 0.5, Qt::AlignHCenter);
            continue;
        }
        add(*band.term, stretch, 0.0, first || (band.both && roomy) ? Qt::AlignLeft : Qt::AlignHCenter);
        if ((band.both && roomy) || &stretch == &stretches.back())
            add(*band.arriving, stretch, 1.0, Qt::AlignRight);
    }
    return labels;
}

QList<SectionBands::Label> SectionBands::thoseThatFit(const QList<Label>& labels, const SectionFrame& frame) {
    QList<Label> fitting;
    const double gap = 0.25 * frame.textHeight;
    double end = -1e18;
    for (const Label& label : labels) {
        const double width = frame.widthOf(label.text);
        double left = label.x - width / 2.0;
        if (label.alignment != Qt::AlignHCenter)
            left = label.alignment == Qt::AlignLeft ? label.x + gap : label.x - gap - width;
        if (left < end + gap)
            continue;
        fitting.append({label.text, left, Qt::AlignLeft});
        end = left + width;
    }
    return fitting;
}

double SectionBands::uprightHeight(const QList<Label>& labels, const SectionFrame& frame) const {
    if (m_device == For::Screen || thoseThatFit(labels, frame).size() == labels.size())
        return 0.0;
    double widest = 0.0;
    for (const Label& label : labels)
        widest = std::max(widest, frame.widthOf(label.text));
    return widest + 0.6 * frame.textHeight;
}

double SectionBands::height(const Profile& profile, const SectionFrame& frame) const {
    double sum = 0.0;
    for (const Band& band : m_bands)
        sum += std::max(lyingHeight * frame.textHeight,
                        m_device == For::Screen ? 0.0 : uprightHeight(labelsOf(band, profile, frame), frame));
    return sum;
}

QList<DrawnText> SectionBands::setLying(const QList<Label>& labels, double middle, const SectionFrame& frame) {
    QList<DrawnText> texts;
    for (const Label& label : thoseThatFit(labels, frame))
        texts.append({Part::Frame, label.text, {label.x, middle}, Qt::AlignLeft});
    return texts;
}

/// They step aside for each other.
QList<DrawnText> SectionBands::setUpright(const QList<Label>& labels, double middle, const SectionFrame& frame) {
    QList<DrawnText> texts;
    double x = -1e18;
    for (const Label& label : labels) {
        const double aside = 0.5 * (int{label.alignment == Qt::AlignLeft} - int{label.alignment == Qt::AlignRight});
        x = std::max(label.x + aside * frame.textHeight, x + 0.85 * frame.textHeight);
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
        const double bottom = top + std::max(lyingHeight * frame.textHeight, upright);
        const double middle = (top + bottom) / 2.0;
        drawing.texts.append({Part::Frame, nameOf(band), {left + 0.3 * frame.textHeight, middle}, Qt::AlignLeft});
        drawing.texts += upright > 0.0 ? setUpright(labels, middle, frame) : setLying(labels, middle, frame);
        const bool divided = (!band.arriving || band.both) &&
                             frame.plot.width() > 7.0 * frame.textHeight * static_cast<double>(stretches.size());
        for (const Profile::Stretch& stretch :
             divided ? stretches.subspan(stretches.empty() ? 0 : 1) : stretches.first(0))
            drawing.lines.append(
                {Part::Grid, {{frame.at(stretch.start, 0.0).x(), top}, {frame.at(stretch.start, 0.0).x(), bottom}}});
        drawing.lines.append({Part::Grid, {{left, bottom}, {frame.plot.right(), bottom}}});
        top = bottom;
    }
    return drawing;
}

} // namespace gradeline
