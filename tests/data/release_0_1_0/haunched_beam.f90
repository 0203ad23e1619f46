! The stiffness and fixed-end moments of a beam with one haunch (kN, m).
!   gfortran PREFIX/include/haunch.f90 haunched_beam.f90 $(pkg-config --libs haunch)
program haunched_beam
  use haunch
  implicit none
  type(haunch_segment), target :: segments(2)
  type(haunch_load), target :: loads(2)
  type(haunch_member) :: member
  type(haunch_error) :: error
  real(c_double) :: k(6, 6), f(6), many(6, 3)
  real(c_double), target :: depths(3) = [0.7d0, 0.9d0, -1.1d0]
  integer :: status

  segments(1) = haunch_rectangle(2d0, 30d6, haunch_constant(0.3d0), haunch_linear(0.9d0, 0.5d0), HAUNCH_NONE)
  segments(2) = haunch_rectangle(6d0, 30d6, haunch_constant(0.3d0), haunch_constant(0.5d0), HAUNCH_NONE)
  loads = [haunch_uniform(-10d0, 0d0, HAUNCH_END), haunch_point(-20d0, 3d0)]
  member = haunch_member(c_loc(segments), size(segments), c_loc(loads), size(loads))

  if (haunch_stiffness(member, k) /= HAUNCH_OK) error stop "no stiffness"
  if (haunch_fixed_end_forces(member, f) /= HAUNCH_OK) error stop "no forces"
  print "(a, 3f16.6)", "stiffnesses:", k(3, 3), k(3, 6), k(6, 6)
  print "(a, 2f16.6)", "moments:", f(3), f(6)

  ! In bulk, the first bad member is named and those before it are valid.
  segments(1)%values(HAUNCH_RECTANGLE_H_START) = haunch_array(c_loc(depths), 1_c_ptrdiff_t)
  status = haunch_constants_bulk(member, 3_c_size_t, many, error)
  print "(a, 2f16.6)", "m_a in bulk:", many(5, 1:2)
  print "(a, i0, 4a)", "member ", error%index + 1, ": ", haunch_text(error%argument), ", ", haunch_text(haunch_strerror(status))
end program
