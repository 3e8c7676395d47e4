#include "ui/document/document.h"

#include "engine/lists/series_file.h"
#include "engine/model/limits.h"

#include <algorithm>

namespace gradeline {

/// The project before and after any edit. Its copies share all calculations that the edit left alone.
class Document::Change : public QUndoCommand {
public:
    Change(Document& document, State after, std::string_view mergeKey)
        : m_document(document), m_before(document.m_state), m_after(std::move(after)), m_key(mergeKey),
          m_run(document.m_mergeRun) {}

    void undo() override {
        m_document.endMerging();
        m_document.show(m_before);
    }
    void redo() override { m_document.show(m_after); }
    [[nodiscard]] int id() const override { return m_key.empty() ? -1 : 1; }

    bool mergeWith(const QUndoCommand* other) override {
        const auto& next = dynamic_cast<const Change&>(*other);
        if (next.m_key != m_key || next.m_run != m_run)
            return false;
        m_after = next.m_after;
        setObsolete(*m_after.project.calculations[m_after.index] == *m_before.project.calculations[m_before.index]);
        return true;
    }

private:
    Document& m_document;
    State m_before;
    State m_after;
    std::string m_key;
    int m_run;
};

Document::Document(Project project, Formatter formatter) : m_formatter(std::move(formatter)) {
    m_undoStack.setUndoLimit(500);
    show({std::move(project)}, true);
}

void Document::show(State state, bool seriesChanged) {
    const auto sameName = [](const CalculationPointer& a, const CalculationPointer& b) {
        return a == b || a->name == b->name;
    };
    const bool sameList = state.index == m_state.index &&
                          std::ranges::equal(state.project.calculations, m_state.project.calculations, sameName);
    seriesChanged = seriesChanged || state.project.series != m_state.project.series;
    m_selectedPart = state.index == m_state.index ? m_selectedPart : 0;
    m_state = std::move(state);
    if (seriesChanged) {
        Project library;
        library.series = m_library;
        m_catalogue = project().catalogue(library.catalogue(builtInCatalogue()));
    }
    m_formatter = calculation().ownFormatter(m_formatter);
    m_exploring.cancel();
    m_outcome = m_evaluating.run([shown = project().calculations[index()], known = m_catalogue](
                                     Allowance& allowance) { return evaluate(*shown, known, allowance); },
                                 [this](const Outcome& full) {
                                     m_outcome = full;
                                     m_outcome.selectPart(m_selectedPart);
                                     Q_EMIT changed();
                                     if (m_exploration)
                                         Q_EMIT explorationChanged();
                                 });
    if (m_outcome.parts && m_selectedPart > 0) {
        m_outcome.selectPart(m_selectedPart);
        m_selectedPart = m_outcome.selectedPart;
    }
    m_exploration.reset();
    if (!sameList)
        Q_EMIT listChanged();
    Q_EMIT changed();
}

void Document::edit(const std::function<void(Calculation&)>& change, std::string_view mergeKey) {
    Calculation edited = calculation();
    change(edited);
    if (edited == calculation())
        return;
    State after = m_state;
    after.project.calculations[index()] = std::make_shared<const Calculation>(std::move(edited));
    m_undoStack.push(new Change(*this, std::move(after), mergeKey));
}

void Document::editProject(const std::function<void(Project&, std::size_t&)>& change) {
    State after = m_state;
    change(after.project, after.index);
    if (after.project != project())
        m_undoStack.push(new Change(*this, std::move(after), {}));
}

void Document::requireRoomFor(std::size_t calculations) const {
    if (project().calculations.size() + calculations > limit::calculations)
        throw Error::file({Text::tr("A project holds at most %1 calculations. Use “gradeline batch” for longer lists."),
                           {std::to_string(limit::calculations)}});
}

void Document::insert(const std::vector<Calculation>& calculations) {
    requireRoomFor(calculations.size());
    editProject([&](Project& edited, std::size_t& shown) {
        const auto before = std::ssize(edited.calculations);
        for (const Calculation& calculation : calculations)
            edited.add(calculation);
        edited.settleNames();
        const auto first = edited.calculations.begin();
        std::rotate(first + static_cast<std::ptrdiff_t>(++shown), first + before, edited.calculations.end());
    });
}

void Document::explore(const Inputs& change) {
    if (!result())
        return;
    Exploration tried{change, calculation(), {}};
    kind().takePoint(tried.calculation, m_outcome, change);
    tried.outcome = m_exploring.run(
        [changed = tried.calculation, known = m_catalogue](Allowance& allowance) {
            allowance.withAdvice = false;
            return evaluate(changed, known, allowance);
        },
        [this](const Outcome& full) {
            m_exploration.value().outcome = full;
            Q_EMIT explorationChanged();
        });
    tried.outcome.selectPart(m_selectedPart);
    m_exploration = std::move(tried);
    Q_EMIT explorationChanged();
}

const Result* Document::explored() const {
    return m_exploration && m_exploration->outcome.result ? &*m_exploration->outcome.result : nullptr;
}

void Document::stopExploring() {
    m_exploring.cancel();
    if (std::exchange(m_exploration, std::nullopt))
        Q_EMIT explorationChanged();
}

void Document::takeExplored() {
    if (explored())
        edit([this](Calculation& edited) { edited = m_exploration.value().calculation; });
    stopExploring();
}

void Document::select(std::size_t index) {
    endMerging();
    if (index != m_state.index && index < project().calculations.size())
        show({project(), index});
}

void Document::selectPart(std::size_t part) {
    if (!m_outcome.parts || part == m_selectedPart || part >= m_outcome.parts->count())
        return;

    m_selectedPart = part;
    m_outcome.selectPart(part);
    m_exploration.reset();
    Q_EMIT changed();
}

void Document::reset(Project project) {
    m_undoStack.clear();
    m_selectedPart = 0;
    show({std::move(project)});
}

void Document::setFormatter(const Formatter& formatter) {
    m_formatter = calculation().ownFormatter(formatter);
}

void Document::setLibrary(std::vector<SeriesPointer> library) {
    m_library = std::move(library);
    show(m_state, true);
}

} // namespace gradeline
