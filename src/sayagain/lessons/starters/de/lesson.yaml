# Eine Lektion für sayagain. Ändern Sie sie nach Belieben, und behalten Sie die Einrückung bei.
#   Lesen:      sayagain preview -f DATEI
#   Erstellen:  sayagain render DATEI -o ORDNER
# Setzen Sie einen Text in Anführungszeichen, wenn er ": " oder " #" enthält oder mit einem Zeichen wie * beginnt.
format: 1
title: Meine Lektion

# Das gilt für alle Übungen. Eine Übung, eine Funkstelle oder eine Meldung kann eigene Werte haben.
rules: see          # see (SRC), binnen (UBI); alle nennt: sayagain rules
style: Diktat       # Diktat, Prüfungsdiktat, Funk
radio: aus          # aus, sehr gut, gut, mäßig, schwach, schlecht

stations:
  kranich: {type: Yacht, name: Kranich, call_sign: DG7420, mmsi: 211630480}
  bremen: {name: Bremen Rescue, mmsi: 002111240}

# Jede Übung wird eine MP3-Datei.
tracks:
  - title: Ein Diktat
    text: Blaue Stunde/DF3958 in position 54-34.5 N 011-08.2 E has lost her mast and requires a tow.
    translation: Blaue Stunde/DF3958 auf Position 54-34,5 N 011-08,2 E hat den Mast verloren und benötigt Schlepphilfe.
    questions:      # für Arbeitsblatt und Lösungen
      - question: Was benötigt das Fahrzeug?
        answer: Schlepphilfe

  - title: Ein Notruf und seine Bestätigung
    style: Funk
    radio: gut
    messages:
      - narrator: Sie haben Feuer im Maschinenraum und 4 Personen an Bord. Sprechen Sie den Notruf.
      - pause: 20                # Sekunden
      - procedure: Notmeldung    # alle, mit ihren Feldern, nennt: sayagain procedures
        from: kranich
        position: 54-34.5 N 011-08.2 E
        time: 0845
        text: Fire in the engine room.
        assistance: We require immediate assistance.
        details: 4 persons on board.
      - procedure: Bestätigung
        from: bremen
        casualty: kranich
