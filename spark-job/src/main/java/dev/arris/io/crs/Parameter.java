package dev.arris.io.crs;

/** The parameters of map projections, as EPSG numbers and names them. */
enum Parameter {
  LATITUDE(8801, "Latitude of natural origin", Role.LATITUDE),
  LONGITUDE(8802, "Longitude of natural origin", Role.LONGITUDE),
  SCALE(8805, "Scale factor at natural origin", Role.SCALE),
  EASTING(8806, "False easting", Role.EASTING),
  NORTHING(8807, "False northing", Role.NORTHING),
  CENTER_LATITUDE(8811, "Latitude of projection centre", Role.LATITUDE),
  CENTER_LONGITUDE(8812, "Longitude of projection centre", Role.LONGITUDE),
  AZIMUTH(8813, "Azimuth of initial line", Role.AZIMUTH),
  SKEW(8814, "Angle from Rectified to Skew Grid", Role.SKEW),
  LINE_SCALE(8815, "Scale factor on initial line", Role.SCALE),
  CENTER_EASTING(8816, "Easting at projection centre", Role.EASTING),
  CENTER_NORTHING(8817, "Northing at projection centre", Role.NORTHING),
  FALSE_LATITUDE(8821, "Latitude of false origin", Role.LATITUDE),
  FALSE_LONGITUDE(8822, "Longitude of false origin", Role.LONGITUDE),
  FIRST_PARALLEL(8823, "Latitude of 1st standard parallel", Role.FIRST_PARALLEL),
  SECOND_PARALLEL(8824, "Latitude of 2nd standard parallel", Role.SECOND_PARALLEL),
  FALSE_EASTING(8826, "Easting at false origin", Role.EASTING),
  FALSE_NORTHING(8827, "Northing at false origin", Role.NORTHING),
  ONLY_PARALLEL(8832, "Latitude of standard parallel", Role.FIRST_PARALLEL),
  ORIGIN_LONGITUDE(8833, "Longitude of origin", Role.LONGITUDE);

  /** What a parameter does, with a regular expression for its many normalized names. */
  enum Role {
    LATITUDE("latitudeof.*(origin|center|centre)"),
    LONGITUDE("centralmeridian|longitudeof.*(origin|center|centre)"),
    FIRST_PARALLEL("standardparallel1|latitudeof(1st)?standardparallel"),
    SECOND_PARALLEL("standardparallel2|latitudeof2ndstandardparallel"),
    SCALE("scalefactor.*"),
    EASTING("falseeasting|eastingat.*"),
    NORTHING("falsenorthing|northingat.*"),
    AZIMUTH("azimuth.*|colatitudeofconeaxis"),
    SKEW("rectifiedgridangle|anglefromrectified.*"),
    PSEUDO_PARALLEL(".*pseudostandardparallel.*");

    final String names;

    Role(String names) {
      this.names = names;
    }

    boolean isLength() {
      return this == EASTING || this == NORTHING;
    }
  }

  final int code;
  final String label;
  final Role role;

  Parameter(int code, String label, Role role) {
    this.code = code;
    this.label = label;
    this.role = role;
  }
}
