# Model-written and model-labelled, without sight of the reader.
- file: SRC_Diktate_Abend3.docx
  layout: Letterhead and name blank, then styled headings, each with an English paragraph and a labelled German translation.
  tracks:
  - heard:
    - MAYDAY Silberdistel/DK4471, position 6 nautical miles north of Arkona. Fire in the engine room, the crew cannot put it out. Four persons on board. We require immediate assistance.
    translation: MAYDAY Silberdistel/DK4471, Position 6 Seemeilen nördlich von Arkona. Feuer im Maschinenraum, die Besatzung kann es nicht löschen. Vier Personen an Bord. Wir benötigen sofortige Hilfe.
  - heard:
    - PAN PAN Tangmeise/DG2908 in position 54-31 N 010-24 E. Our rudder is broken and we are drifting towards the fairway. Tug assistance is required.
    translation: PAN PAN Tangmeise/DG2908 auf Position 54-31 N 010-24 E. Unser Ruder ist gebrochen und wir treiben auf das Fahrwasser zu. Schlepperhilfe wird benötigt.
  - heard:
    - SECURITE. At 0915 UTC a blue container was sighted adrift 2 nautical miles east of Staberhuk. Ships in the area are requested to keep a sharp lookout.
    translation: SECURITE. Um 0915 UTC wurde 2 Seemeilen östlich von Staberhuk ein treibender blauer Container gesichtet. Schiffe in dem Gebiet werden gebeten, scharf Ausguck zu halten.
  - heard:
    - 'Strong wind warning for the Western Baltic: southwest 6, later veering northwest and increasing 7, shower squalls, sea 2 metres.'
    translation: 'Starkwindwarnung für die westliche Ostsee: Südwest 6, später auf Nordwest rechtdrehend und auf 7 zunehmend, Schauerböen, See 2 Meter.'
  - heard:
    - The sailing yacht Bernsteinflug, white hull and red sails, left Rerik on Monday bound for Gedser and has not yet arrived. Report any sighting to Bremen Rescue.
    translation: Die Segelyacht Bernsteinflug, weißer Rumpf und rote Segel, hat Rerik am Montag mit Ziel Gedser verlassen und ist noch nicht angekommen. Jede Sichtung ist an Bremen Rescue zu melden.
  - heard:
    - MAYDAY all stations, all stations, all stations, this is Bremen Rescue, time 1420 UTC, Silberdistel/DK4471, SILENCE FINI.
    translation: MAYDAY an alle Funkstellen, hier ist Bremen Rescue, Uhrzeit 1420 UTC, Silberdistel/DK4471, Funkstille beendet.
- file: UBI_Gespraeche.docx
  layout: Bold typed headings, an italic situation and a ruled speaker/wording table per German dialogue.
  tracks:
  - heard:
    - Erlengrund Schleuse, hier ist Sportboot Wasseramsel, zu Berg bei Kilometer 112. Wann können wir schleusen? Bitte kommen.
    - Sportboot Wasseramsel, hier ist Erlengrund Schleuse. In etwa zwanzig Minuten. Fahren Sie hinter dem Tankschiff ein. Bitte kommen.
    - Verstanden, hinter dem Tankschiff. Danke, Ende.
  - heard:
    - Hier ist Gütermotorschiff Kiesbank, zu Tal bei Kilometer 548. Ist Bergfahrt in der Engstelle? Bitte kommen.
    - Kiesbank, hier ist Tankmotorschiff Auenland, zu Berg bei Kilometer 551. Wir begegnen Steuerbord an Steuerbord. Bitte kommen.
    - Steuerbord an Steuerbord, verstanden. Gute Fahrt.
  - heard:
    - Weidenau Hafen, hier ist Motoryacht Libellentanz. Haben Sie einen Liegeplatz für elf Meter Länge? Bitte kommen.
    - Libellentanz, hier ist Weidenau Hafen. Wie groß ist Ihr Tiefgang? Bitte kommen.
    - Ein Meter zehn. Bitte kommen.
    - Dann nehmen Sie Steg B, Platz sieben. Ende.
  - heard:
    - MAYDAY MAYDAY MAYDAY, Oberwesel Revierzentrale, hier ist Sportboot Wasseramsel, Rheinkilometer 533, linkes Ufer. Starker Wassereinbruch, wir sinken. Drei Personen an Bord. Bitte kommen.
    - MAYDAY Wasseramsel, hier ist Oberwesel Revierzentrale. Erhalten MAYDAY. Die Feuerwehr wird alarmiert. Legen Sie Rettungswesten an.
- file: voice_practice_model_answers.docx
  layout: Styled task headings, a scenario, then an indented model answer with one paragraph per line and occasional notes.
  tracks:
  - heard:
    - Saltings Marina, Saltings Marina
    - This is Copper Teal, Copper Teal
    - Radio check, please
    - Over
  - heard:
    - MAYDAY, MAYDAY, MAYDAY
    - This is Copper Teal, Copper Teal, Copper Teal
    - Call sign MZKD7, MMSI 235098114
    - MAYDAY Copper Teal, MZKD7, MMSI 235098114
    - My position is two miles south of Start Point
    - Holed and sinking
    - I require immediate assistance
    - Five persons on board
    - Over
  - heard:
    - PAN PAN, PAN PAN, PAN PAN
    - All stations, all stations, all stations
    - This is Copper Teal, Copper Teal, Copper Teal, MMSI 235098114
    - One mile east of Berry Head, propeller fouled, drifting slowly north
    - I require a tow
    - Over
  - heard:
    - Marram Lass, this is Copper Teal, Copper Teal
    - Suggest channel seven two
    - Over
  - heard:
    - All stations, all stations, all stations
    - This is Copper Teal, Copper Teal, Copper Teal, MZKD7, MMSI 235098114
    - Cancel my distress alert of 1105 UTC
    - Out
- file: Seefunktexte-Tabelle.docx
  layout: One long ruled table with number, English text and German translation per row.
  tracks:
  - heard:
    - We have lost a person overboard near buoy number 14. All ships in the vicinity are requested to assist in the search.
    translation: Wir haben nahe Tonne 14 eine Person über Bord verloren. Alle Schiffe in der Nähe werden gebeten, bei der Suche zu helfen.
  - heard:
    - The light of Dameshöved is out of order until further notice.
    translation: Das Leuchtfeuer Dameshöved ist bis auf Weiteres außer Betrieb.
  - heard:
    - After a collision with a trawler we have a heavy list to port. The crew is abandoning the vessel.
    translation: Nach einem Zusammenstoß mit einem Trawler haben wir starke Schlagseite nach Backbord. Die Besatzung verlässt das Schiff.
  - heard:
    - Cable laying by M/V Grundlot is in progress south of Falster. A wide berth is requested.
    translation: Südlich von Falster verlegt M/S Grundlot Kabel. Es wird gebeten, weiten Abstand zu halten.
  - heard:
    - A crew member has fallen from the mast and is unconscious. We need medical advice.
    translation: Ein Besatzungsmitglied ist vom Mast gestürzt und bewusstlos. Wir brauchen ärztliche Beratung.
  - heard:
    - 'German Bight: east 3 to 4, fog patches, visibility at times below 500 metres.'
    translation: 'Deutsche Bucht: Ost 3 bis 4, Nebelfelder, Sicht zeitweise unter 500 Meter.'
  - heard:
    - Two red rockets were observed at 2210 UTC, bearing 310 degrees from Helgoland lighthouse.
    translation: Um 2210 UTC wurden zwei rote Raketen in Peilung 310 Grad vom Leuchtturm Helgoland beobachtet.
  - heard:
    - We are aground on the north side of the channel and expect to refloat at high water.
    translation: Wir sitzen an der Nordseite der Rinne auf Grund und rechnen damit, bei Hochwasser freizukommen.
  - heard:
    - Firing exercises will take place in Hohwacht Bay from 0900 to 1700 local time. The area is closed to shipping.
    translation: In der Hohwachter Bucht finden von 0900 bis 1700 Ortszeit Schießübungen statt. Das Gebiet ist für die Schifffahrt gesperrt.
  - heard:
    - Received MAYDAY. We are proceeding to your position at 12 knots and will arrive in 25 minutes.
    translation: MAYDAY erhalten. Wir laufen mit 12 Knoten zu Ihrer Position und treffen in 25 Minuten ein.
  - heard:
    - An empty liferaft has been found in position 54-12 N 007-40 E.
    translation: Auf Position 54-12 N 007-40 E wurde eine leere Rettungsinsel gefunden.
  - heard:
    - The missing surfer has been found safe and well. The search is cancelled.
    translation: Der vermisste Surfer wurde wohlbehalten gefunden. Die Suche wird eingestellt.
- file: Hoerverstehen_Test_A.docx
  layout: Styled headings with a labelled English text and German multiple-choice questions, key on the last page.
  tracks:
  - heard:
    - MAYDAY MAYDAY MAYDAY, this is motor yacht Polarkiesel, call sign DJ6630. Position 3 miles west of Hiddensee. Explosion in the galley, two of our six crew are badly burned. The fire is spreading. Over.
    questions:
    - Was ist geschehen?
    - Wie viele Personen sind verletzt?
    answers:
    - Explosion
    - zwei
  - heard:
    - SECURITE SECURITE SECURITE, all stations, this is Sundwall Traffic. The green buoy number 9 is off station and lies 300 metres south of its charted position. Navigate with caution. Out.
    questions:
    - Welche Tonne ist vertrieben?
    - Wohin ist sie vertrieben?
    answers:
    - die grüne Tonne 9
    - nach Süden
  - heard:
    - PAN PAN PAN PAN PAN PAN, all stations, this is sailing yacht Windsaat. We are dismasted 8 miles north of Norderney. No injuries. We request a tow to the nearest harbour. Over.
    questions:
    - Welche Hilfe wird erbeten?
    - Wie weit ist die Yacht von der Insel entfernt?
    answers:
    - Schlepphilfe
    - 8 sm
  - heard:
    - Here is the forecast for the Kattegat, valid until midnight. West 5, backing south and decreasing 3. Rain later. Visibility good, becoming moderate.
    questions:
    - Wie entwickelt sich der Wind?
    - Wie lange gilt die Vorhersage?
    answers:
    - Er nimmt ab.
    - bis Mitternacht
- file: LRC_Texte_Woche2.docx
  layout: An automatically numbered plain list of English texts, followed by a tabbed word list and homework.
  tracks:
  - heard:
    - MAYDAY RELAY. The bulk carrier Ochre Summit/9HXT4 is sinking in position 44-18 N 012-52 W. Nineteen crew members have taken to the lifeboats. Ships able to assist contact Finisterre Radio on 2182 kHz.
  - heard:
    - A signal from a 406 MHz EPIRB has been received from position 37-05 N 024-40 W. Vessels within 100 miles are requested to report their course and speed.
  - heard:
    - Tropical storm centred at 0600 UTC near 17 N 052 W, moving west-northwest at 13 knots. Maximum sustained winds 55 knots, expected to reach hurricane force within 24 hours.
  - heard:
    - The tug Eisenmöwe is towing a drilling rig from Esbjerg to Rotterdam. Length of tow 900 metres, speed 4 knots. Keep at least one mile clear.
  - heard:
    - PAN PAN. This is Passatlerche/DLQW. Our cook has severe abdominal pain and a high fever. We request radio medical advice.
  - heard:
    - Several icebergs and growlers have been reported south of 47 N between 048 W and 050 W. Growlers may not be detected by radar.
  - heard:
    - The NAVTEX transmitter will be off the air for maintenance on 14 May between 0800 and 1200 UTC. Urgent warnings will be broadcast by voice.
- file: RolePlays.docx
  layout: Bold lettered headings over dialogues set as hanging lines with speaker, tab and turn, some with a tip.
  tracks:
  - heard:
    - Solent Coastguard, this is Pewter Moon, Pewter Moon. Routine traffic. Over.
    - Pewter Moon, Solent Coastguard. Channel six seven, please. Over.
    - Solent Coastguard, Pewter Moon on six seven. Leaving Yarmouth for Cherbourg, three on board, ETA 2100. Over.
    - Pewter Moon, all copied. Let us know when you arrive. Out.
  - heard:
    - Gullwick Port Control, this is Pewter Moon at the fairway buoy. Request permission to enter. Over.
    - Pewter Moon, Port Control. Negative. A ferry is outbound. Wait west of the breakwater. Over.
    - Waiting west of the breakwater. Pewter Moon standing by on one two.
  - heard:
    - Station calling Pewter Moon, say again your name. Over.
    - 'Pewter Moon, this is Ysolda Bay. I spell: Yankee Sierra Oscar Lima Delta Alfa. Over.'
    - Ysolda Bay, I have you now. Go to channel eight. Over.
  - heard:
    - Any vessel near Hurst Point, this is Solent Coastguard. We have a report of an empty kayak. Over.
    - Solent Coastguard, this is Pewter Moon. We are half a mile away and can take a look. Over.
    - Thank you, Pewter Moon. Report when you are on scene. Out.
- file: Praxisaufgaben_mit_Loesung.docx
  layout: German tasks with writing lines first, then a page of English model solutions with line breaks.
  tracks:
  - heard:
    - MAYDAY MAYDAY MAYDAY
    - THIS IS NEBELKRÄHE NEBELKRÄHE NEBELKRÄHE DH5127 MMSI 211604830
    - MAYDAY NEBELKRÄHE DH5127 MMSI 211604830
    - position 4 nautical miles northeast of Kiel lighthouse
    - we are flooding and sinking, three persons on board, require immediate assistance
    - OVER
  - heard:
    - MAYDAY DÜNENROSE DB7704
    - THIS IS NEBELKRÄHE DH5127
    - RECEIVED MAYDAY
  - heard:
    - SECURITE SECURITE SECURITE
    - ALL STATIONS ALL STATIONS ALL STATIONS
    - THIS IS NEBELKRÄHE NEBELKRÄHE NEBELKRÄHE DH5127
    - several logs adrift one nautical mile south of Schleimünde, danger to navigation
    - OUT
  - heard:
    - PAN PAN PAN PAN PAN PAN
    - ALL STATIONS ALL STATIONS ALL STATIONS
    - THIS IS NEBELKRÄHE NEBELKRÄHE NEBELKRÄHE DH5127
    - cancel my urgency message of 1340 UTC, our engine is running again
    - OUT
  - heard:
    - SPROTTENKÖNIG THIS IS NEBELKRÄHE DH5127
    - what is your estimated time of arrival at Marstal?
    - OVER
- file: Wetter_zweispaltig.docx
  layout: A two-column section of small headings with English weather texts and small italic word helps.
  tracks:
  - heard:
    - General synopsis at 0600 UTC. A low of 985 hectopascals over the Faroes is deepening and moving east. Its cold front will cross the North Sea tonight.
  - heard:
    - 'Forecast for Fisher and German Bight: southwest 5 to 6, increasing 7, rain, moderate visibility.'
    - 'Outlook for Sunday: northwest 4, scattered showers.'
  - heard:
    - 'Gale warning number 31. Skagerrak: west severe gale force 9 expected soon, sea 5 metres.'
  - heard:
    - 'Station reports at 0900 UTC. List: south 4, drizzle, 1004. Helgoland: southwest 5, rain, 1006. Borkum: west 6, overcast, 1007.'
  - heard:
    - Navigational warning number 208. A dangerous wreck lies in position 53-52.4 N 007-18.9 E, least depth 4 metres. It is marked by a north cardinal buoy.
  - heard:
    - The next high water at Cuxhaven is expected to be 1.5 metres above mean high water.
- file: listening-cards.docx
  layout: One ruled card table per exercise with rows for setting, script, question and answer.
  tracks:
  - heard:
    - Mayday relay, Mayday relay, Mayday relay. All stations, this is Falmouth Coastguard. Fishing vessel Bracken Tide is on fire five miles south of the Lizard. Two crew are in a liferaft. Vessels able to assist, please respond. Over.
    questions:
    - Where are the crew?
    answers:
    - In a liferaft.
  - heard:
    - All stations, this is Falmouth Coastguard. Seelonce Mayday. Distress working is in progress on this channel. Out.
    questions:
    - What must other stations do?
    answers:
    - Stay off the air and keep listening.
  - heard:
    - Securite, securite, securite. All stations, this is Falmouth Coastguard. For the inshore forecast and navigational warnings, listen on channel six two. Out.
    questions:
    - Which channel do you select?
    answers:
    - Channel 62.
  - heard:
    - All vessels, this is the workboat Granite Otter. We have divers down at the town quay until 1500. Please pass slowly and keep to the east side. Out.
    questions:
    - How should you pass the quay?
    answers:
    - Slowly, on the east side.
- file: Uebungsdiktate.pdf
  layout: Bold numbers over English paragraphs, with all German translations on a second page, running header and footer.
  tracks:
  - heard:
    - MAYDAY Kranichzug/DF3816. In position 54-44 N 013-05 E we have been struck by lightning. The cabin is on fire and we are preparing the liferaft. Immediate help is required.
    translation: MAYDAY Kranichzug/DF3816. Auf Position 54-44 N 013-05 E wurden wir vom Blitz getroffen. Die Kajüte brennt, wir machen die Rettungsinsel klar. Sofortige Hilfe wird benötigt.
  - heard:
    - A capsized catamaran has been sighted 1.5 nautical miles off Grömitz. Two persons are holding on to the hull. Ships in the vicinity are requested to proceed to the scene.
    translation: 1,5 Seemeilen vor Grömitz wurde ein gekenterter Katamaran gesichtet. Zwei Personen halten sich am Rumpf fest. Schiffe in der Nähe werden gebeten, zum Unfallort zu laufen.
  - heard:
    - Dredging is being carried out in the approach to Wismar between buoys 21 and 25. Pass at reduced speed.
    translation: In der Ansteuerung von Wismar wird zwischen den Tonnen 21 und 25 gebaggert. Mit verminderter Fahrt passieren.
  - heard:
    - PAN PAN Lotte Luv/DC9052. Our anchor is dragging and the engine does not start. Distance to the shore is half a mile. We need a tow.
    translation: PAN PAN Lotte Luv/DC9052. Unser Anker hält nicht und die Maschine springt nicht an. Der Abstand zum Ufer beträgt eine halbe Meile. Wir brauchen Schlepphilfe.
  - heard:
    - 'Southern Baltic: northeast 4, shifting east, isolated thunderstorms with gusts of force 8 in the afternoon.'
    translation: 'Südliche Ostsee: Nordost 4, ostdrehend, nachmittags einzelne Gewitter mit Böen der Stärke 8.'
  - heard:
    - The ferry Sundschwalbe is not under command in the traffic separation scheme south of Gedser. All vessels are asked to keep clear.
    translation: Die Fähre Sundschwalbe liegt manövrierunfähig im Verkehrstrennungsgebiet südlich von Gedser. Alle Fahrzeuge werden gebeten, sich freizuhalten.
  - heard:
    - A helicopter will reach you in fifteen minutes. Lower your sails and do not attach the winch wire to your boat.
    translation: Ein Hubschrauber erreicht Sie in fünfzehn Minuten. Bergen Sie die Segel und befestigen Sie das Windenseil nicht am Boot.
  - heard:
    - An oil slick about two miles long has been observed west of Fehmarn, drifting southeast.
    translation: Westlich von Fehmarn wurde ein etwa zwei Meilen langer Ölteppich beobachtet, der nach Südosten treibt.
- file: calls_by_heart.pdf
  layout: Two newspaper columns of numbered headings with calls set line by line and small italic remarks.
  tracks:
  - heard:
    - Mayday, Mayday, Mayday.
    - This is Amber Dunlin, Amber Dunlin, Amber Dunlin, 2HRT6.
    - Mayday Amber Dunlin.
    - Position 55 degrees 42 minutes north, 005 degrees 01 minutes west.
    - Man overboard, contact lost. Require immediate assistance. Two remain on board.
    - Over.
  - heard:
    - Pan Pan, Pan Pan, Pan Pan.
    - Belfast Coastguard, this is Amber Dunlin, two miles west of Little Cumbrae. A crew member has a deep cut to the hand. Request medical advice.
    - Over.
  - heard:
    - Securite, Securite, Securite.
    - All stations, this is Amber Dunlin. A large fishing net is floating just below the surface off Garroch Head.
    - Out.
  - heard:
    - Heatherkyle Marina, this is Amber Dunlin. We are a ten metre yacht and would like a berth for two nights.
    - Over.
  - heard:
    - Tanker Northern Flint, this is Amber Dunlin, the yacht two miles off your port bow. I am altering course to pass astern of you.
    - Over.
  - heard:
    - Belfast Coastguard, this is Amber Dunlin. We are now alongside in Tarbert. Thank you for your help.
    - Out.
- file: Binnenfunk_Beispiele.pdf
  layout: Headed German dialogues as lines with bold speaker names and some italic reminders.
  tracks:
  - heard:
    - Schubverband Kohlenpott, hier ist Motoryacht Rohrdommel, hinter Ihnen bei Kilometer 64. Darf ich überholen? Bitte kommen.
    - Rohrdommel, hier ist Kohlenpott. Warten Sie bis nach der Brücke, dann an meiner Backbordseite. Bitte kommen.
    - Nach der Brücke an Backbord, verstanden. Ende.
  - heard:
    - Minden Revierzentrale, hier ist Motoryacht Rohrdommel. Ist die Sperrung bei Kilometer 140 aufgehoben? Bitte kommen.
    - Rohrdommel, hier ist Minden Revierzentrale. Nein, die Strecke bleibt bis 16 Uhr gesperrt. Ende.
  - heard:
    - Lindwerder Hafen, hier ist Motoryacht Rohrdommel. Wir möchten aus dem Südbecken auslaufen. Bitte kommen.
    - Rohrdommel, hier ist Lindwerder Hafen. Die Ausfahrt ist frei. Ende.
  - heard:
    - Kohlenpott Vorschiff, hier ist Kohlenpott Steuerhaus. Wie weit noch bis zum Tor?
    - Noch zwanzig Meter, Abstand zur Wand ein Meter.
    - Verstanden, ich stoppe auf.
  - heard:
    - PAN PAN, PAN PAN, PAN PAN, an alle Schiffsfunkstellen, hier ist Motoryacht Rohrdommel. Maschinenausfall bei Kilometer 71, wir liegen mitten im Fahrwasser und bitten um Schlepphilfe. Bitte kommen.
- file: Englisch_an_Bord.pdf
  layout: A table without lines, English message on the left and German meaning on the right.
  tracks:
  - heard:
    - Mayday, this is Haffperle, DA2264. We have run onto rocks south of Christiansø and the hull is breaking up. Five persons on board.
    translation: Mayday, hier ist Haffperle, DA2264. Wir sind südlich von Christiansø auf Felsen gelaufen, der Rumpf bricht auseinander. Fünf Personen an Bord.
  - heard:
    - Pan Pan, this is Regenpfeifer. We have run out of fuel three miles east of Sassnitz and are drifting seawards.
    translation: Pan Pan, hier ist Regenpfeifer. Uns ist drei Meilen östlich von Sassnitz der Treibstoff ausgegangen, wir treiben seewärts.
  - heard:
    - Securite. A regatta with about eighty boats is taking place off Warnemünde until 1800 local time. Keep a good lookout.
    translation: Securite. Vor Warnemünde findet bis 1800 Ortszeit eine Regatta mit etwa achtzig Booten statt. Halten Sie gut Ausguck.
  - heard:
    - Sailing vessel near buoy 5, this is Warnemünde Traffic. You are running into danger. Shallow water ahead of you. Alter course to starboard.
    translation: Segelfahrzeug bei Tonne 5, hier ist Warnemünde Traffic. Sie laufen in Gefahr. Flaches Wasser voraus. Ändern Sie den Kurs nach Steuerbord.
  - heard:
    - The bridge will not open today because of a technical fault. Further information will follow on channel 67.
    translation: Die Brücke öffnet heute wegen einer technischen Störung nicht. Weitere Informationen folgen auf Kanal 67.
- file: listening_worksheet.pdf
  layout: Shaded boxed transcripts, each followed by two open questions with dotted blanks, and a compact key at the end.
  tracks:
  - heard:
    - Mayday, Mayday, Mayday. This is motor cruiser Velvet Skua. We are one mile north of Flamborough Head, swamped by a wave and sinking. Two adults and one child on board. Over.
    questions:
    - What is the name of the vessel?
    - How many people need rescuing?
    answers:
    - Velvet Skua
    - Three
  - heard:
    - All stations, this is Humber Coastguard. Gale warning for Tyne and Humber, issued at 0940 UTC. Northerly gale force 8 imminent, decreasing force 6 later. Out.
    questions:
    - Which sea areas are affected?
    - What does "imminent" mean here?
    answers:
    - Tyne and Humber
    - Within six hours of the time of issue
  - heard:
    - Yacht Tin Whimbrel, this is Staithby Lock. The next locking will be at 1430. Put your fenders on the starboard side and wait for the green light. Over.
    questions:
    - When is the next locking?
    - Which side do you need fenders?
    answers:
    - At 1430
    - Starboard
  - heard:
    - Pan Pan, Pan Pan, Pan Pan. All stations, this is angling boat Lucky Pollack. We are lost in fog somewhere off Whitby and our plotter has failed. We have anchored in twelve metres. Over.
    questions:
    - Why has the skipper called?
    - Is the boat under way?
    answers:
    - He is lost in fog with no plotter
    - No, it is at anchor
- file: Deutsch-Englisch_SRC.pdf
  layout: German source text per exercise, then an indented labelled English model solution and sometimes a hint.
  tracks:
  - heard:
    - This is sailing yacht Tidenläufer. We have lost our keel and are in danger of capsizing. Our position is 2 nautical miles west of Amrum.
    translation: Hier ist die Segelyacht Tidenläufer. Wir haben den Kiel verloren und drohen zu kentern. Unsere Position ist 2 Seemeilen westlich von Amrum.
  - heard:
    - The skipper has severe chest pain. We urgently need a doctor.
    translation: Der Schiffsführer hat starke Schmerzen in der Brust. Wir brauchen dringend einen Arzt.
  - heard:
    - Light buoy Elbe 3 is unlit. Shipping is requested to navigate with caution.
    translation: Die Leuchttonne Elbe 3 ist verloschen. Die Schifffahrt wird gebeten, vorsichtig zu fahren.
  - heard:
    - We have picked up two survivors. Both are suffering from hypothermia. We are proceeding to Büsum.
    translation: Wir haben zwei Überlebende aufgenommen. Beide sind unterkühlt. Wir laufen nach Büsum.
  - heard:
    - I read you poor. Please say again your position.
    translation: Ich kann Sie nur schlecht verstehen. Bitte wiederholen Sie Ihre Position.
- file: UBI_Durchsagen.odt
  layout: Styled headings, a German message in quotation marks and bulleted questions with answers in brackets.
  tracks:
  - heard:
    - An alle Schiffsfunkstellen, hier ist Duisburg Revierzentrale mit der Lagemeldung. Pegel Köln 312 Zentimeter, fallend. Pegel Ruhrort 405 Zentimeter, gleichbleibend. Bei Kilometer 742 arbeitet ein Bagger am rechten Ufer. Ende.
    questions:
    - Welchen Stand hat der Pegel Köln?
    - Wo liegt der Bagger?
    answers:
    - 312 cm, fallend
    - km 742, rechtes Ufer
  - heard:
    - SECURITE SECURITE SECURITE, an alle Schiffsfunkstellen, hier ist Fahrgastschiff Rebenblüte. Bei Moselkilometer 58 treibt ein losgerissener Steg zu Tal. Bitte vorsichtig fahren. Ende.
    questions:
    - Wovor wird gewarnt?
    answers:
    - vor einem treibenden Steg
  - heard:
    - An alle Schiffsfunkstellen, hier ist Krähenfurt Schleuse. Die Nordkammer ist wegen eines Torschadens außer Betrieb. Rechnen Sie mit zwei Stunden Wartezeit. Ende.
    questions:
    - Was ist der Grund der Störung?
    - Wie lange muss man warten?
    answers:
    - Torschaden
    - etwa zwei Stunden
  - heard:
    - MAYDAY MAYDAY MAYDAY, hier ist Gütermotorschiff Schieferland, zu Berg bei Kilometer 603. Ein Matrose ist über Bord gefallen und treibt in Strommitte. Wir benötigen sofort Hilfe. Bitte kommen.
    questions:
    - In welche Richtung fährt das Schiff?
    answers:
    - zu Berg
  - heard:
    - Hier ist Tankmotorschiff Uferschwalbe, zu Tal bei Kilometer 420. Unterhalb der Brücke dichter Nebel, Sicht unter hundert Meter. Wir fahren mit Radar. Ende.
    questions:
    - Wie weit reicht die Sicht?
    answers:
    - weniger als 100 m
- file: dictation_week4.odt
  layout: An automatically numbered list of English texts with bold lead-in labels, followed by bulleted advice.
  tracks:
  - heard:
    - Mayday. This is yacht Sorrel Wind, position 51 degrees 33 minutes north, 005 degrees 12 minutes west. Gas explosion, one person seriously injured, vessel taking water. Over.
  - heard:
    - Mayday Sorrel Wind, this is Milford Haven Coastguard. Received Mayday. The lifeboat is launching and will be with you in twenty minutes. Over.
  - heard:
    - Pan Pan. This is the RIB Blue Limpet, half a mile off Caldey Island. Outboard has failed and we are being set out to sea. Request a tow. Over.
  - heard:
    - Securite. Bristol Channel. The Helwick light is showing reduced power and its fog signal is inoperative. Out.
  - heard:
    - Lundy, Fastnet. Southwest 4 or 5, occasionally 6 later. Moderate or rough. Showers. Good, occasionally poor.
  - heard:
    - Cwm Heron, this is Slate Petrel. We are stopping for lunch in the next bay. Will you join us? Over.
- file: Routineverkehr_Partnerarbeit.odt
  layout: Headed English dialogues in borderless A/B tables, with a German situation before and vocabulary after.
  tracks:
  - heard:
    - Westgate Lock, Westgate Lock, this is sailing yacht Flunderflink, DD8145. Over.
    - Flunderflink, this is Westgate Lock. Go ahead. Over.
    - We are in the waiting area and would like to enter the canal. Over.
    - Use the south chamber when you see the white light. Out.
  - heard:
    - Flunderflink, this is Sandrev Traffic. What are your intentions? Over.
    - Sandrev Traffic, this is Flunderflink. I intend to cross the fairway at buoy 12. Over.
    - Do not cross now. A container ship is approaching from the west. Over.
    - Understood. I will wait until she has passed. Out.
  - heard:
    - Lyngvig Marina, this is Flunderflink. Is your fuel berth open? Over.
    - Flunderflink, this is Lyngvig Marina. Yes, until six. What is your draught? Over.
    - My draught is one decimal eight metres. Over.
    - That is fine. Come alongside port side to. Out.
- file: Mitschrift_und_Vorlesetexte.odt
  layout: An empty pupil table on page one, then bold-headed reading texts with line breaks and an italic German version.
  tracks:
  - heard:
    - MAYDAY MAYDAY MAYDAY
    - This is Strandhafer, Strandhafer, Strandhafer, DM3390
    - Position 54-20 N 011-48 E
    - Collision with an unknown object, we are sinking
    - OVER
    translation: 'Notruf der Strandhafer, DM3390, Position 54-20 N 011-48 E: Zusammenstoß mit einem unbekannten Gegenstand, wir sinken.'
  - heard:
    - PAN PAN PAN PAN PAN PAN
    - All stations, this is Kormoranfeder, DO1187
    - One mile north of Poel
    - We are caught in a fishing net and need a diver
    - OVER
    translation: 'Dringlichkeitsmeldung der Kormoranfeder, DO1187, eine Meile nördlich von Poel: Wir hängen in einem Fischernetz und brauchen einen Taucher.'
  - heard:
    - SECURITE SECURITE SECURITE
    - All stations, this is survey vessel Tiefenspur
    - We are towing a cable 600 metres long off Darßer Ort
    - Do not cross astern of us
    - OUT
    translation: 'Sicherheitsmeldung des Vermessungsschiffs Tiefenspur: Wir schleppen vor Darßer Ort ein 600 Meter langes Kabel. Kreuzen Sie nicht hinter unserem Heck.'
  - heard:
    - Bremen Rescue, this is Kormoranfeder
    - We are now free of the net and continuing to Wismar
    - No further assistance is required
    - OVER
    translation: 'Kormoranfeder an Bremen Rescue: Wir sind vom Netz frei und fahren weiter nach Wismar. Weitere Hilfe ist nicht nötig.'
- file: diktate_dienstag.txt
  layout: A short covering note and a typed, hard-wrapped numbered list of English texts.
  tracks:
  - heard:
    - Mayday, this is Wattwurm Zwei, DE4408, near the Accumer Ee buoy. We are aground in heavy surf and need immediate assistance.
  - heard:
    - A windsurfer with a yellow sail has been missing off Sankt Peter-Ording since 1630 local time. Keep a sharp lookout and report to Bremen Rescue.
  - heard:
    - The racon on Alte Weser lighthouse is temporarily inoperative.
  - heard:
    - Pan Pan, this is Queller, DL7721. We have a steering failure 5 miles south of Helgoland and request towing assistance.
  - heard:
    - 'Forecast for the East Frisian coast: northwest 6, decreasing 4 during the night, showers, otherwise good visibility.'
  - heard:
    - Unexploded ammunition has been found in position 53-47 N 008-06 E. Anchoring and fishing are prohibited within 500 metres.
  - heard:
    - All stations, this is Queller, DL7721. Please cancel my false distress alert of 0742 UTC. All is well on board.
  - heard:
    - The motor vessel Torfkahn has lost timber from her deck cargo in the Jade approach. Small craft should avoid the area.
  - heard:
    - Jade Traffic, this is Queller. How do you read me? Over.
  - heard:
    - 'Ice report: the inner harbour is covered with thin ice. Navigation is difficult for wooden vessels.'
- file: LRC_broadcasts.txt
  layout: Underlined exercise headings, capitalised broadcasts line by line, and a Q and A pair each.
  tracks:
  - heard:
    - SECURITE. NAVIGATIONAL WARNING 114.
    - DOVER STRAIT. CHANNEL SWIM IN PROGRESS WITH ESCORT VESSEL CHALK TERN.
    - WIDE BERTH REQUESTED.
    questions:
    - What is the escort called?
    answers:
    - Chalk Tern
  - heard:
    - SECURITE. STORM WARNING.
    - ROCKALL AND BAILEY. SOUTHWEST STORM FORCE 10 EXPECTED LATER.
    - SEA STATE HIGH, BECOMING VERY HIGH.
    questions:
    - What wind force is expected?
    answers:
    - Force 10
  - heard:
    - PAN PAN. ALL STATIONS.
    - YACHT WANDERING SEDGE OVERDUE ON PASSAGE FROM HORTA TO KINSALE.
    - TWELVE METRE KETCH, GREEN HULL, TWO PERSONS ON BOARD.
    - REPORT SIGHTINGS TO VALENTIA COAST GUARD.
    questions:
    - Where was the yacht bound?
    answers:
    - Kinsale
  - heard:
    - SECURITE. NAVIGATIONAL WARNING 119.
    - BISCAY. WEATHER BUOY ADRIFT NEAR 45-10 N 005-22 W, UNLIT.
    - CANCEL WARNING 102.
    questions:
    - Which warning is no longer in force?
    answers:
    - Number 102
  - heard:
    - MAYDAY RELAY. ALL STATIONS.
    - COASTER IRON SAMPHIRE DISABLED AND LISTING IN 58-40 N 006-50 W.
    - SEVEN CREW REQUIRE EVACUATION.
    questions:
    - How many crew are there?
    answers:
    - Seven
- file: lektion5.md
  layout: Markdown headings with a German task and an English model call as a block quote, closing with a word table.
  tracks:
  - heard:
    - MAYDAY MAYDAY MAYDAY
    - This is Morgenbrise, Morgenbrise, Morgenbrise, DP6024
    - MAYDAY Morgenbrise, DP6024
    - 3 nautical miles south of Bagenkop, fire on board, two persons, require immediate assistance
    - Over
  - heard:
    - PAN PAN, PAN PAN, PAN PAN
    - Bremen Rescue, this is Morgenbrise, DP6024
    - We are in Eckernförde Bay, one person has a broken arm, please send an ambulance to the harbour
    - Over
  - heard:
    - SECURITE SECURITE SECURITE
    - All stations, this is Morgenbrise, DP6024
    - Unlit pontoon adrift 2 nautical miles east of Damp
    - Out
  - heard:
    - MAYDAY RELAY, MAYDAY RELAY, MAYDAY RELAY
    - All stations, this is Morgenbrise, DP6024
    - Dinghy capsized near Kalkgrund lighthouse, two persons in the water, we cannot reach them
    - Over
- file: refresher-exchanges.md
  layout: Markdown dialogues with bold speaker names and numbered questions, with an answer key at the end.
  tracks:
  - heard:
    - Osier Harbour, this is Reed Bunting. How much water is there on the bar? Over.
    - Reed Bunting, Osier Harbour. One decimal four metres and rising. I suggest you wait an hour. Over.
    - Thank you, we will anchor outside. Out.
    questions:
    - Is the tide flooding or ebbing?
    - What does the skipper decide?
    answers:
    - Flooding.
    - To anchor and wait.
  - heard:
    - Dover Coastguard, this is Mallow Star. We cannot start our engine and are anchored off Whitstable. Over.
    - Mallow Star, Dover Coastguard. How many on board, and is your anchor holding? Over.
    - Four on board, all in lifejackets. The anchor is holding. Over.
    questions:
    - What two things does the Coastguard ask?
    answers:
    - The number on board and whether the anchor is holding.
  - heard:
    - Quay Launch, this is Reed Bunting on mooring two six. Could you collect three of us? Over.
    - Reed Bunting, Quay Launch. With you in ten minutes. Out.
    questions:
    - Which mooring is the yacht on?
    answers:
    - Number 26.
  - heard:
    - Yacht ahead of me, this is the dredger Shingle Queen. I am constrained by my draught. Please leave the channel. Over.
    - Shingle Queen, this is Reed Bunting. Turning to starboard now. Out.
    questions:
    - Why must the yacht move?
    answers:
    - The dredger can only use the deep channel.
