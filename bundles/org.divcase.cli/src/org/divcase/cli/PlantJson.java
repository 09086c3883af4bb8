package org.divcase.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.divcase.analysis.plant.Depth;
import org.divcase.analysis.plant.Event;
import org.divcase.analysis.plant.Plant;
import org.divcase.model.Labels;
import org.divcase.model.study.Train;
import org.divcase.model.study.TrainKind;

/** A plant's cut sets and defence-in-depth table, for programs. The keys are a contract. */
final class PlantJson {
  private PlantJson() {}

  /** Adds the key {@code events} to the object that is being written. */
  static void write(JsonGenerator json, Plant plant) throws IOException {
    json.writeArrayFieldStart("events");
    for (Event event : plant.ranked()) {
      json.writeStartObject();
      json.writeStringField("event", Labels.name(event.demand()));
      json.writeNumberField("share", plant.contribution(event));
      json.writeArrayFieldStart("cutSets");
      for (List<Train> set : event.protection().cutSets()) {
        names(json, set);
      }
      json.writeEndArray();
      json.writeArrayFieldStart("ifFails");
      for (Train piece : event.protection().reliance().pieces()) {
        if (piece.getKind() == TrainKind.SOFTWARE && event.protection().dependsOn(piece)) {
          cell(json, piece, plant.depth(event, piece));
        }
      }
      json.writeEndArray();
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void cell(JsonGenerator json, Train piece, Depth depth) throws IOException {
    json.writeStartObject();
    json.writeStringField("software", Labels.name(piece));
    json.writeBooleanField("protected", depth.state() == Depth.State.PROTECTED);
    json.writeNumberField("claim", depth.claim());
    json.writeFieldName("by");
    names(json, depth.by());
    json.writeEndObject();
  }

  private static void names(JsonGenerator json, List<Train> trains) throws IOException {
    json.writeArray(trains.stream().map(Labels::name).toArray(String[]::new), 0, trains.size());
  }
}
