package chordlab.sweep;

import chordlab.input.BadInput;
import chordlab.input.Setting;
import chordlab.input.Spelling;
import chordlab.param.ParameterTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A list of runs.
 *
 * @param repeats how often the whole list is run
 * @param axes they advance together
 * @param place where it was given
 */
public record Sweep(int repeats, List<Axis> axes, String place) {
  /** The limit of a sweep. */
  public static final int MOST_RUNS = 1_000_000;

  /** Refuses too many runs, and a parameter that is set twice. */
  public Sweep {
    if (repeats * Axis.runs(axes) > MOST_RUNS) {
      throw tooLong().at(place);
    }
    Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    for (Axis axis : axes.stream().flatMap(Axis::all).toList()) {
      if (!names.add(axis.name())) {
        throw new BadInput(BadInput.quote(axis.name()) + " is given twice; remove one")
            .at(axis.place());
      }
    }
  }

  static BadInput tooLong() {
    return new BadInput("a sweep may have a million runs, and this one has more; split it");
  }

  /** The number of runs. */
  public int size() {
    return (int) (repeats * Axis.runs(axes));
  }

  /** What the sweep sets in one run, counted from 1. */
  public List<Setting> settings(int run) {
    List<Setting> settings = new ArrayList<>();
    Axis.collect(axes, (run - 1) % Axis.runs(axes), settings);
    return settings;
  }

  /** The same with a seed: where the sweep sets none, repeat k gets seed k. */
  public List<Setting> seeded(int run) {
    List<Setting> settings = settings(run);
    if (!setsSeed()) {
      settings.add(
          new Setting(
              ParameterTable.RANDOM_SEED.name(),
              String.valueOf(1 + (run - 1) / Axis.runs(axes)),
              ""));
    }
    return settings;
  }

  /** This sweep, with one value for each of some parameters. */
  public Sweep with(List<Setting> constants) {
    List<Axis> changed = new ArrayList<>(axes);
    constants.forEach(constant -> changed.replaceAll(axis -> axis.with(constant)));
    constants.stream()
        .map(
            constant ->
                new Axis(Spelling.trim(constant.name()), List.of(constant.value()), List.of(), ""))
        .filter(
            added ->
                changed.stream()
                    .flatMap(Axis::all)
                    .noneMatch(
                        axis ->
                            axis.name().equalsIgnoreCase(added.name())
                                && axis.values().equals(added.values())))
        .forEachOrdered(changed::add);
    return new Sweep(repeats, changed, place);
  }

  /** This sweep, once for each of the seeds from 1 to some count. */
  public Sweep withSeeds(int count) {
    if (count < 1) {
      throw new BadInput("--seeds " + count + " is out of range; use 1 or more");
    }
    if (setsSeed()) {
      throw new BadInput(
          "--seeds chooses the seeds, and so does randomSeed in this sweep; leave one out");
    }
    return new Sweep(count, axes, place);
  }

  /** Whether it sets the seed. */
  public boolean setsSeed() {
    return axes.stream()
        .flatMap(Axis::all)
        .anyMatch(axis -> axis.name().equalsIgnoreCase(ParameterTable.RANDOM_SEED.name()));
  }

  /** Where Repast's meaning is probably not the author's. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    Stream.concat(Stream.of(axes), axes.stream().flatMap(Axis::all).map(Axis::nested))
        .map(siblings -> siblings.stream().filter(axis -> axis.runs() > 1).toList())
        .filter(varying -> varying.size() > 1)
        // Those of no file were tied on purpose, by --vary A+B.
        .filter(varying -> !varying.get(1).place().isEmpty())
        .forEach(
            varying ->
                warnings.add(
                    varying.get(1).place()
                        + ": "
                        + varying.stream().map(Axis::name).collect(Collectors.joining(", "))
                        + " stand side by side, so they advance together; for every combination, put one inside the other"));
    if (repeats > 1 && setsSeed()) {
      warnings.add(
          place
              + ": runs=\""
              + repeats
              + "\" repeats the same seeds, and so the same results; vary randomSeed instead");
    }
    return warnings;
  }
}
