format: 1
title: Every key
rules: school
style: style.toml
vocabulary: words.toml
voice: pico.toml
language: en
radio: good
band: ssb
background: wind
alarm: yes
speed: 0.9
pauses: 1.5
labels: yes
digits: smcp
seed: 7
pronounce: {Laboe: Laböh}
stations:
  tern: {type: Yacht, name: Tern, call_sign: DG7420, mmsi: 211630480, radio: poor}
  bremen: Bremen Rescue/002111240
tracks:
  - PV Rubin is off the OWF in 9 FTH.
  - title: A call and its answers
    translation: Ein Anruf und seine Antworten
    messages:
      - {narrator: "Make the call, then listen.", translation: Rufen Sie an.}
      - pause: 20
      - procedure: distress
        from: tern
        position: 54-34.5 N 011-08.2 E
        time: 0845
        text: Fire on board off Laboe
        assistance: We require a pump
        details: 4 persons on board
        dsc: no
      - {procedure: distress-ack, from: bremen, casualty: tern, closing: over}
      - {procedure: routine, from: bremen, to: tern, text: Stand by, calls: 2}
      - {procedure: safety-announce, from: bremen, channel: 72}
      - {procedure: roll-call, from: tern, text: All well}
