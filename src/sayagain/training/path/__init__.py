"""Leads a learner through the units of a certificate, from the spelling table to the mock exam."""
