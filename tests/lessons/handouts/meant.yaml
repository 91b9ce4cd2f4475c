# What the author of each handout meant. `warns` has a part of each warning; a text's line breaks count as spaces.
list-from-seven:
  title: Funkkurs Frühjahr
  tracks:
    - title: Text 7
      parts:
        - text: Nordlicht/DK4417 in position 54-41.2 N 010-31.8 E has lost her rudder and is drifting towards the shore.
            Two persons are on board, and a tow is required before nightfall.
    - {title: Text 8, parts: [text: Light buoy Schlei 3 is reported unlit.]}
    - title: Text 9
      parts: [text: 2 containers are adrift 4 nm north of Darsser Ort. Ships are requested to pass with care.]
translation-below:
  title: Seefunktexte mit Übersetzung
  tracks:
    - parts:
        - text: Albatros/DJ2208 in position 53-58.4 N 008-11.0 E is taking water after a collision with a floating object.
            The pumps cannot keep up, and we require immediate assistance.
          translation: Albatros/DJ2208 auf Position 53-58,4 N 008-11,0 E hat nach dem Zusammenstoß mit einem treibenden
            Gegenstand Wassereinbruch. Die Pumpen reichen nicht aus, wir benötigen sofort Hilfe.
    - parts:
        - text: A red flare was sighted at 2140 UTC west of the island. All ships are asked to keep a sharp lookout.
          translation: Um 2140 UTC wurde westlich der Insel eine rote Fackel gesichtet. Alle Schiffe werden gebeten,
            scharf Ausschau zu halten.
    - parts:
        - text: Cable work is in progress in the fairway. A wide berth is requested.
          translation: Im Fahrwasser finden Kabelarbeiten statt. Es wird um großen Abstand gebeten.
ruled-two-languages:
  title: Diktate für den dritten Abend
  tracks:
    - parts:
        - text: "Gale warning for the western Baltic: northwest 7, increasing 9, later squalls and poor visibility."
          translation: "Sturmwarnung für die westliche Ostsee: Nordwest 7, zunehmend 9, später Schauerböen und schlechte
            Sicht."
    - parts: [{text: A crew member is unconscious., translation: Ein Besatzungsmitglied ist bewusstlos.}]
    - parts:
        - text: We have run aground off the harbour entrance and require a tug.
          translation: Wir sind vor der Hafeneinfahrt auf Grund gelaufen und benötigen einen Schlepper.
unruled-two-languages:
  title: Übersetzungsübungen
  tracks:
    - parts:
        - text: The pilot service is suspended until 0600 UTC because of heavy swell at the boarding ground.
          translation: Der Lotsendienst ist wegen hoher Dünung an der Versetzstelle bis 0600 UTC eingestellt.
    - parts: [{text: Our anchor is dragging., translation: "Unser Anker hält nicht, und wir treiben ab."}]
    - parts:
        - text: A diver is missing near the wreck. Ships in the area are asked to stop their engines.
          translation: In der Nähe des Wracks wird ein Taucher vermisst. Schiffe im Gebiet werden gebeten, ihre Maschinen
            zu stoppen.
calls-in-lines:
  title: Sprechübungen
  tracks:
    - title: "Übung 1: Feuer an Bord"
      task: Sie sind Skipper der Yacht Polaris, und im Motorraum brennt es. Setzen Sie einen Notruf ab.
      parts:
        - text: MAYDAY MAYDAY MAYDAY This is Polaris Polaris Polaris MAYDAY Polaris in position 54-30.1 N 010-16.4 E
            Fire in the engine room OVER
    - title: "Übung 2: Ruderschaden"
      parts:
        - text: PAN PAN PAN PAN PAN PAN All stations, all stations, all stations This is Wega Wega Wega
            Rudder broken, we require a tow OVER
inland-dialogues:
  title: Binnenfunk im Alltag
  tracks:
    - title: An der Schleuse
      parts:
        - from: Libelle
          text: Lehmen Schleuse, hier ist Sportboot Libelle, zu Berg bei Kilometer 19. Wann können wir einfahren?
            Bitte kommen.
        - from: Lehmen Schleuse
          text: Libelle, hier ist Lehmen Schleuse. In 15 Minuten, hinter dem Tankschiff. Bitte kommen.
        - {from: Libelle, text: "Verstanden, wir warten. Ende."}
    - title: Begegnung
      parts:
        - from: Concordia
          text: Talfahrer an der Brücke, hier ist Concordia. Können wir Steuerbord an Steuerbord begegnen?
        - {from: Libelle, text: "Concordia, hier ist Libelle. Einverstanden, Steuerbord an Steuerbord. Ende."}
corrected:
  warns: ['"16" is struck out', The lighthouse is out of service]
  tracks:
    - title: "Teil A: Warnnachrichten"
      parts: [text: Firing practice in the area until 1500 UTC. The range vessel keeps watch on channel 11.]
    - {title: "Teil A: Warnnachrichten", parts: [text: A drifting pontoon was seen on a course of 27° true.]}
    - {title: "Teil B: Wetter", parts: [text: "Fog patches in the southern part, visibility below 200 metres."]}
    - {title: "Teil B: Wetter", parts: [text: "Wind southwest 5, veering northwest and decreasing."]}
two-columns:
  title: Kurze Texte zum Mitschreiben
  tracks:
    - parts:
        - text: An overturned dinghy is drifting off the northern breakwater. Anyone who knows its owner is asked to call
            the harbour office.
    - parts:
        - text: The bridge will stay closed until further notice because of unforeseeable maintenance work on its machinery.
    - parts:
        - text: A survey vessel is towing a cable of 800 metres and cannot alter course. Ships are requested to give a wide
            berth.
    - parts: [text: We have an injured person on board and require medical advice as soon as possible.]
cards:
  tracks:
    - title: Aufgabe A
      parts:
        - procedure: distress
          from: Yacht Sirius/DH3391/211456780
          position: 54-12.6 N 011-44.0 E
          text: We are sinking after a collision.
          translation: Wir sinken nach einem Zusammenstoß.
    - title: Aufgabe B
      parts: [text: SECURITE SECURITE SECURITE This is Kiel Traffic A tree trunk is adrift in the fairway OUT]
answers-at-the-end:
  title: PROBEPRÜFUNG SRC
  warns: [Normal working may be resumed]
  tracks:
    - title: Text 1
      parts:
        - text: Our engine has failed 3 nm east of the lighthouse, and we are drifting.
          translation: Unsere Maschine ist 3 sm östlich des Leuchtturms ausgefallen, und wir treiben.
    - title: Text 2
      parts:
        - text: The search for the missing surfer has ended. Normal working may be resumed.
          translation: Die Suche nach dem vermissten Surfer ist beendet. Der normale Betrieb kann wieder aufgenommen werden.
formatted-sheet:
  title: Kurs im Herbst
  warns: ['row 4: "12" is struck out', 'row 5: "The buoy is back on station." is struck out']
  tracks:
    - {title: Diktate, parts: [text: Change to channel 69 and steer 27°.]}
    - title: Diktate
      parts:
        - text: The mast is broken, and we need a tow.
          translation: Der Mast ist gebrochen, und wir brauchen Schlepphilfe.
    - title: Anrufe
      parts:
        - procedure: distress
          from: Yacht Sirius/DH3391
          position: 54-12.6 N 011-44.0 E
          time: 09:05 LT
          text: Fire on board.
          details: 3 persons on board
white-solutions:
  title: Diktate am Freitag
  warns: ["Lösung: Dringlichkeit", "Lösung: Sicherheit", "Lösung: keine Notlage", "Lösung: Not."]
  tracks:
    - parts: [text: We are aground south of the lighthouse.]
    - parts: [text: The fairway buoy is adrift.]
    - parts: [text: Our mast is not broken.]
    - {title: Leck, parts: [text: We are taking water.]}
hidden-solutions:
  title: Kurs im Winter
  warns: ['"Ansage" is hidden', "Lösung: Mayday", "The old buoy", "Die Tonne ist verlöscht"]
  tracks:
    - parts: [{text: We are sinking., translation: Wir sinken.}]
    - parts: [text: The buoy is unlit.]
