"""stair"""
